# Figure 8. The five-qubit code under depolarizing noise. Once γ ≫ κ, the average fidelity decays
# to 1/2 at the rate 15κ²/γ.
code: five-qubit
noise: {type: depolarizing, rate: 1}
recovery: {type: syndrome, rate: 1}
time: {from: 0, to: 5, points: 251}
solvers: [exact]
observables: [fidelity]
sweep:
  recovery.rate: [0, 4, 16, 64, 256, 1024]
plots:
  - observable: fidelity
    name: figure-08
    y-label: Average fidelity Fᴿ
    names: {t: κt, recovery.rate: γ/κ}
    formats: [png, svg, pdf]
