# What a decoder gains by knowing the noise.
#
# Phase flips are a thousand times as frequent as the other errors. The five-qubit code can correct
# any two of them, but `auto` reads their syndrome as a single X or Y, which is lighter.
# `maximum-likelihood` picks the two phase flips for as long as they are the likelier cause. Once
# recovery is so fast that they are not, the two decoders agree.
code: five-qubit
noise: {type: pauli, x: 0.001, y: 0.001, z: 1}
recovery: {type: syndrome, rate: 100}
time: [1]
solvers: [exact]
observables: [infidelity]
sweep:
  recovery.decoder: [auto, maximum-likelihood]
  recovery.rate: {from: 10, to: 10000, points: 31, scale: log}
plots:
  - {observable: infidelity, x: recovery.rate, scale: log-log, y-label: Infidelity at κt = 1, names: {recovery.rate: γ/κ}}
