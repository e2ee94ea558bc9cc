# How the logical decay rate of the repetition code falls with its size, up to 101 qubits.
#
# Recoveries come at random, so a rare long wait can overwhelm any code. The rate therefore stops
# falling exponentially once the size nears γ/κ.
code: {type: repetition, size: 3}
noise: {type: bit-flip, rate: 1}
recovery: {type: syndrome, rate: 100}
solvers: [exact]
observables: [decay-rate]
sweep:
  code.size: [3, 5, 7, 11, 15, 21, 31, 41, 51, 61, 71, 81, 91, 101]
  recovery.rate: [10, 30, 100, 300]
plots:
  - {observable: decay-rate, x: code.size, scale: log-y, names: {recovery.rate: γ/κ}}
