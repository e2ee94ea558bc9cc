# A code of your own: here three logical qubits in eight. docs/code-files.md lists the forms that
# the file may have. `ctqec inspect` on this experiment shows what was read, with the distance and
# the logical operators that were derived.
code: {type: stabilizer, file: code-files/eight-qubit.txt}   # relative to this file
noise: {type: depolarizing, rate: 1}
recovery: {type: syndrome, rate: 1000}
time: {from: 0.0001, to: 10, points: 51, scale: log}
solvers: [exact]
observables:
  - infidelity                            # averaged over the states of all three logical qubits
  - decay-rate
sweep:
  recovery.rate: [1000, 10000, 100000]
plots:
  - {observable: infidelity, x: t, scale: log-log}
