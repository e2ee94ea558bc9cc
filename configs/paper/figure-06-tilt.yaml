# Figure 6, a sketch in the paper, as numbers. The four slow modes of the three-qubit code span a
# Bloch sphere that leans away from the code space by an angle of order κ/γ.
#
# Modes 0 and 1 are stable, with tan(tilt) = √3 κ/(κ + 2γ). Modes 2 and 3 decay slowly, with
# tan(tilt) = √3 κ/(κ + γ + χ), where χ² = γ² + 8γκ + 4κ². The modes themselves are written to
# slow-modes-paulis.csv.
code: three-qubit
noise: {type: bit-flip, rate: 1}
recovery: {type: syndrome, rate: 1}
solvers: [exact]
observables: [slow-modes]
sweep:
  recovery.rate: {from: 0.1, to: 1000, points: 41, scale: log}
plots:
  - observable: slow-modes
    name: figure-06
    x: recovery.rate
    y: tilt
    scale: log-log
    where: {mode: [0, 2]}
    y-label: Tilt from the code space (rad)
    names: {recovery.rate: γ/κ, mode = 0: stable modes, mode = 2: slowly decaying modes}
    guides:
      - {label: √3 κ/2γ, coefficient: 0.8660254, power: -1}
    formats: [png, svg, pdf]
