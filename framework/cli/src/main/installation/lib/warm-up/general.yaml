# Noise that is not Pauli, on codes with few and with many syndromes.
code: steane
noise:
  - {type: amplitude-damping, rate: 1}
  - {type: relaxation, t1: 10, t2: 10}
  - {type: lindblad, hamiltonian: 0.5*Z0*Z1 + 0.3*X0}
recovery: {type: syndrome, rate: 1000}
time: {from: 0, to: 0.1, points: 5}
solvers: [exact]
observables: [fidelity]
sweep:
  code: [three-qubit, steane]
