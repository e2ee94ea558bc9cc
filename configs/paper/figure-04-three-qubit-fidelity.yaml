# Figure 4. The three-qubit code's average fidelity, without and with a recovery at read-out. The
# first starts as 1 − 3κt/2 and the second as 1 − (κt)²/2, whatever the rate of correction.
code: three-qubit
noise: {type: bit-flip, rate: 1}
recovery: {type: syndrome, rate: 1}
time: {from: 0, to: 2, points: 401}
solvers: [exact]
observables:
  - {type: fidelity, readout: none, label: bare-fidelity}
  - fidelity
sweep:
  recovery.rate: [0, 2, 8, 32, 128]
plots:
  - observable: [bare-fidelity, fidelity]
    name: figure-04
    panels: observable
    y-label: Average fidelity
    names:
      t: κt
      recovery.rate: γ/κ
      bare-fidelity: Fᴵ, no recovery at read-out
      fidelity: Fᴿ, recovery at read-out
    formats: [png, svg, pdf]
