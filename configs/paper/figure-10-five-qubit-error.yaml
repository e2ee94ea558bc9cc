# Figure 10. The relative error of second-order perturbation theory for the five-qubit code's
# infidelity, beside the paper's fit ε = 7.9 (κ/γ)(κt + 0.94).
#
# The fit is empirical. For γt ≫ 1 the error tends to (κ/γ)(7.5κt + 8).
code: five-qubit
noise: {type: depolarizing, rate: 1}
recovery: {type: syndrome, rate: 1000}
time: {from: 0.25, to: 5, points: 20}
solvers: [exact, {type: perturbative, order: 2}]
observables: [infidelity]
sweep:
  recovery.rate: [1000, 3000, 10000, 30000]
compare: exact
plots:
  - observable: infidelity
    name: figure-10
    y: relative_error
    scale: log-y
    style: points
    y-label: Relative error ε of 1 − Fᴿ
    names: {t: κt, recovery.rate: γ/κ}
    guides: # the fit, at each γ/κ
      - {label: fit in the paper, coefficient: 7.9000e-3, offset: 7.4260e-3}
      - {label: fit in the paper, coefficient: 2.6333e-3, offset: 2.4753e-3}
      - {label: fit in the paper, coefficient: 7.9000e-4, offset: 7.4260e-4}
      - {label: fit in the paper, coefficient: 2.6333e-4, offset: 2.4753e-4}
    formats: [png, svg, pdf]
