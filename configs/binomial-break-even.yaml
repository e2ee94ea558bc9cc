# The smallest binomial code in a lossy cavity, against the bare qubit made of the cavity's lowest
# two levels. The code holds two photons on average, so it loses them faster and needs a high enough
# recovery rate to break even. On the bare qubit, whose code space is everything, R does nothing.
code: binomial
noise: {type: photon-loss, rate: 1}
recovery: {type: knill-laflamme, rate: 100, errors: [a0]}
time: [1]
solvers: [exact]
observables: [infidelity, decay-rate]
sweep:
  code: [binomial, unencoded]
  recovery.rate: {from: 1, to: 1000, points: 31, scale: log}
plots:
  - {observable: infidelity, x: recovery.rate, scale: log-log, y-label: Infidelity at κt = 1, names: {recovery.rate: γ/κ}}
