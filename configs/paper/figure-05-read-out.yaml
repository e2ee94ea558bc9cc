# Figure 5. A recovery at read-out wins back what is lost in the first 1/γ, but none of the slow
# decay that follows. The inset shows its quadratic start. Three-qubit code, γ = 32κ.
code: three-qubit
noise: {type: bit-flip, rate: 1}
recovery: {type: syndrome, rate: 32}
time: {from: 0, to: 1, points: 1001}
solvers: [exact]
observables:
  - {type: fidelity, readout: none, label: bare-fidelity}
  - fidelity
plots:
  - observable: [bare-fidelity, fidelity]
    name: figure-05
    y-label: Average fidelity
    y-range: [0.86, 1.005]
    inset: {x-range: [0, 0.04], where: {observable: fidelity}}
    names: {t: κt, bare-fidelity: Fᴵ, fidelity: Fᴿ}
    formats: [png, svg, pdf]
