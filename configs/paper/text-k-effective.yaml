# A recovery that undoes any k errors leaves a loss of order (κ/γ)^(k+1) f_k(γt): it grows as
# t^(k+1) at first, and in proportion to t later. Repetition codes of 3, 5 and 7 qubits have k = 1,
# 2 and 3.
code: {type: repetition, size: 3}
noise: {type: bit-flip, rate: 1}
recovery: {type: syndrome, rate: 1000}
time: {from: 1e-5, to: 1, points: 101, scale: log}
solvers: [exact, {type: perturbative, order: 4, label: fourth order}]
observables: [infidelity, effectiveness]
sweep:
  code.size: [3, 5, 7]
compare: exact
plots:
  - observable: infidelity
    name: k-effective
    scale: log-log
    y-label: Infidelity 1 − Fᴿ
    names: {t: κt, size = 3: k = 1, size = 5: k = 2, size = 7: k = 3}
    formats: [png, svg, pdf]
