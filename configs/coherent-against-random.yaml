# Two kinds of bit flip on the three-qubit code. Random flips make the logical qubit decay at a rate
# that falls as 1/γ. A steady rotation is held back by each recovery, as in the Zeno effect, and the
# decay rate falls as 1/γ³.
code: three-qubit
noise: {type: bit-flip, rate: 1}
recovery: {type: syndrome, rate: 100}
solvers: [exact]
observables: [decay-rate, effectiveness]
sweep:
  noise:
    - {type: bit-flip, rate: 1}
    - {type: lindblad, hamiltonian: X0 + X1 + X2}
  recovery.rate: {from: 10, to: 100000, points: 25, scale: log}
plots:
  - observable: decay-rate
    x: recovery.rate
    scale: log-log
    names: {recovery.rate: γ/κ, bit-flip: random flips, lindblad: steady rotation}
