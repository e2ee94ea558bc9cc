# Figure 7. The relative error of second-order perturbation theory for the three-qubit code's
# infidelity, beside the paper's fit ε = 1.63 (κ/γ)(κt + 2.34).
#
# The fit is empirical. For γt ≫ 1 the error tends to (κ/γ)(1.5κt + 4).
code: three-qubit
noise: {type: bit-flip, rate: 1}
recovery: {type: syndrome, rate: 1000}
time: {from: 0.25, to: 5, points: 20}
solvers: [exact, {type: perturbative, order: 2}]
observables: [infidelity]
sweep:
  recovery.rate: [1000, 3000, 10000, 30000]
compare: exact
plots:
  - observable: infidelity
    name: figure-07
    y: relative_error
    scale: log-y
    style: points
    y-label: Relative error ε of 1 − Fᴿ
    names: {t: κt, recovery.rate: γ/κ}
    guides: # the fit, at each γ/κ
      - {label: fit in the paper, coefficient: 1.6300e-3, offset: 3.8142e-3}
      - {label: fit in the paper, coefficient: 5.4333e-4, offset: 1.2714e-3}
      - {label: fit in the paper, coefficient: 1.6300e-4, offset: 3.8142e-4}
      - {label: fit in the paper, coefficient: 5.4333e-5, offset: 1.2714e-4}
    formats: [png, svg, pdf]
