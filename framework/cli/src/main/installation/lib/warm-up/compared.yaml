# Two solvers side by side. The other experiments still run where this solver is not installed.
code: three-qubit
noise: {type: bit-flip, rate: 1}
recovery: {type: syndrome, rate: 100}
time: [0, 0.1, 1]
solvers: [exact, {type: perturbative, order: 2}]
compare: exact
observables: [infidelity, {type: fidelity, readout: none}]
