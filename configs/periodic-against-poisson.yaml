# The same mean number of recoveries, evenly spaced or at random times.
#
# A code that corrects k errors fails in a wait τ with a probability of order τ^(k+1). Random waits
# raise the mean of that by (k + 1)!, so the decay rates differ by a factor that tends to 2 for the
# Steane code and to 24 for the Golay code.
code: steane
noise: {type: depolarizing, rate: 1}
recovery: {type: syndrome, rate: 200}
time: {from: 0.0001, to: 0.05, points: 500}
solvers: [exact]
observables: [infidelity, leakage, decay-rate]
sweep:
  code: [steane, golay]
  recovery.schedule: [poisson, periodic]
plots:
  - {observable: infidelity, x: t, scale: log-y, y-range: [1e-10, 1e-2], names: {t: κt}}
