# Figure 3. The three-qubit state is a mixture of the encoded state with no flip (a), each single
# flip (b), each double flip (c) and the logical flip (d). Correction empties b and c.
#
# With κ = 1, times are κt and rates are γ/κ.
code: three-qubit
noise: {type: bit-flip, rate: 1}
recovery: {type: syndrome, rate: 1}
time: {from: 0, to: 5, points: 251}
solvers: [exact]
observables:
  - {type: error-probability, errors: [III, XII, IXX, XXX]}
sweep:
  recovery.rate: [0, 1, 10, 100]
plots:
  - observable: error-probability
    name: figure-03
    panels: recovery.rate
    y-label: Probability
    names: {t: κt, recovery.rate: γ/κ, III: a(t), XII: b(t), IXX: c(t), XXX: d(t)}
    formats: [png, svg, pdf]
