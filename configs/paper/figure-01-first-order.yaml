# Figure 1. Noise alone carries encoded states away from the code space at a steady pace.
# Continuous correction stops them at a distance of order κ/γ.
#
# To first order the normalized distance is (1 − exp(−γt))/γ for any code that corrects the noise,
# and t without correction. Here time is in units of 1/γ.
code: three-qubit
noise: {type: bit-flip, rate: 0.01}
recovery: {type: syndrome, rate: 1}
time: {from: 0, to: 5, points: 101}
solvers: [exact, {type: perturbative, order: 1, label: first order}]
observables:
  - {type: channel-distance, readout: none, normalize: true}
sweep:
  recovery.rate: [1, 0]
plots:
  - observable: channel-distance
    name: figure-01
    x-label: γt
    y-label: Normalized distance × γ
    y-range: [0, 2]
    names: {γ = 1: continuous correction, γ = 0: noise alone}
    error-bars: false
    formats: [png, svg, pdf]
