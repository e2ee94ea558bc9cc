# A ctqec experiment. It solves  dρ/dt = N(ρ) + γ (R(ρ) − ρ),  starting in the code space.
# Give all rates and times in one unit of your choice.
#
#   ctqec run FILE         runs it, and writes tables and a report to results/<name of FILE>
#   ctqec list             shows the codes, noise models, recoveries, solvers and observables
#   ctqec describe TYPE    shows the parameters of one of them

# A component is a name, or a map with `type` and parameters: {type: surface, distance: 3}
code: five-qubit

# N: one model, or a list of models whose generators add.
noise: {type: depolarizing, rate: 1}

# R, applied at the rate γ.
recovery: {type: syndrome, rate: 100}

# A range, with `scale: log` for log spacing, or a list such as [0, 0.1, 1].
time: {from: 0, to: 10, points: 101}

solvers:
  - exact
  - {type: perturbative, order: 2}

# Each observable becomes the table <label>.csv. The label defaults to the type.
observables:
  - infidelity
  - decay-rate

# Optional: run every combination of these values. A key is a path into this file.
sweep:
  recovery.rate: [100, 1000, 10000]

# Optional: add each solver's relative error against the solver with this label.
compare: exact

# Optional: figure files. The report has interactive charts in any case.
# plots:
#   - {observable: infidelity, x: t, scale: log-log, formats: [png, svg, pdf]}
