# bin/ctqec runs this folder once, to learn which classes belong in the start-up cache.
code: five-qubit
noise: {type: depolarizing, rate: 1}
recovery: {type: syndrome, rate: 100}
time: {from: 0.001, to: 10, points: 40, scale: log}
solvers: [exact]
observables: [fidelity, infidelity, leakage, decay-rate, spectrum]
sweep:
  code: [five-qubit, {type: surface, distance: 3}]
  recovery.rate: {from: 100, to: 1000, points: 2}
