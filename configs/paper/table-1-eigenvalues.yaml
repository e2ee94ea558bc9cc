# Table I. The 64 eigenvalues of the three-qubit Lindbladian, with multiplicities 2, 2, 6, 22, 24,
# 6 and 2: by counting (exact) and by diagonalising the whole matrix (dense).
#
# They are 0, −(γ + 4κ − χ)/2, −γ, −(γ + κ), −(γ + 2κ), −(γ + 3κ) and −(γ + 4κ + χ)/2,
# where χ² = γ² + 8γκ + 4κ².
code: three-qubit
noise: {type: bit-flip, rate: 1}
recovery: {type: syndrome, rate: 100}
solvers: [exact, dense]
observables: [spectrum, decay-rate, effectiveness]
compare: exact
