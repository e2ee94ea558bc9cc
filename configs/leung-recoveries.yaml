# Four qubits against amplitude damping, with two recoveries. Knill–Laflamme undoes the loss of one
# excitation from any qubit. Petz is made from the noise itself, acting for one mean waiting time.
code: leung
noise: {type: amplitude-damping, rate: 1}
recovery: {type: petz, rate: 100}
time: {from: 0.001, to: 100, points: 51, scale: log}
solvers: [exact]
observables: [infidelity, decay-rate]
sweep:
  recovery:
    - {type: petz, rate: 100}
    - {type: knill-laflamme, rate: 100, errors: [a0, a1, a2, a3]}
plots:
  - observable: infidelity
    scale: log-log
    names: {t: κt, petz: Petz, knill-laflamme: Knill–Laflamme}
