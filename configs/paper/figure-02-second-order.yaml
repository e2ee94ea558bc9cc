# Figure 2. With a recovery at read-out the loss starts as t², corrected or not. From t ≈ 1/γ on,
# continuous correction slows it to a straight line.
#
# To second order the normalized distance is (γt − 1 + exp(−γt))/γ², and t²/2 without correction.
# Here time is in units of 1/γ.
code: three-qubit
noise: {type: bit-flip, rate: 0.01}
recovery: {type: syndrome, rate: 1}
time: {from: 0, to: 5, points: 101}
solvers: [exact, {type: perturbative, order: 2, label: second order}]
observables:
  - {type: channel-distance, normalize: true}
sweep:
  recovery.rate: [1, 0]
plots:
  - observable: channel-distance
    name: figure-02
    x-label: γt
    y-label: Normalized distance × γ²
    y-range: [0, 5]
    names: {γ = 1: continuous correction, γ = 0: noise alone}
    error-bars: false
    formats: [png, svg, pdf]
