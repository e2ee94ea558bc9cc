# The Steane code on a line of seven unequal qubits, each with its own T1 and T2, and with ZZ
# crosstalk between neighbours. Times are in microseconds, so rates are in 1/µs. Crosstalk flips two
# phases at once, which this code cannot correct, but frequent recovery keeps it from building up.
code: steane
noise:
  - type: relaxation
    t1: [92, 118, 75, 104, 131, 88, 110]
    t2: [70, 141, 62, 95, 120, 101, 83]
  - type: lindblad
    hamiltonian: 0.03*Z0*Z1 + 0.02*Z1*Z2 + 0.04*Z2*Z3 + 0.03*Z3*Z4 + 0.02*Z4*Z5 + 0.05*Z5*Z6
recovery: {type: syndrome, rate: 10}
time: {from: 0.01, to: 100000, points: 71, scale: log}
solvers: [exact]
observables: [infidelity, leakage, decay-rate]
sweep:
  recovery.rate: [1, 10, 100]
plots:
  - {observable: infidelity, x: t, scale: log-log, names: {t: t (µs), recovery.rate: γ (1/µs)}}
