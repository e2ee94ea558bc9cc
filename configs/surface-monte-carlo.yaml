# Surface codes of up to 121 qubits, recovered at random times or at even intervals.
#
# Periodic recovery gains a steady factor with each step in distance. Poisson recovery gains less
# and less: now and then it waits so long that no distance helps. See docs/methods/monte-carlo.md.
code: {type: surface, distance: 3}
noise: {type: depolarizing, rate: 1}
recovery: {type: syndrome, rate: 100, decoder: matching}
solvers: [{type: monte-carlo, relative-error: 0.05, seed: 1}]
observables: [decay-rate]
sweep:
  code.distance: [3, 5, 7, 9, 11]
  recovery.schedule: [poisson, periodic]
  recovery.rate: [20, 100, 1000]   # one set of samples serves all three
plots:
  - observable: decay-rate
    name: surface-monte-carlo
    x: code.distance
    scale: log-y
    y-label: Decay rate / κ
    names: {code.distance: Distance, recovery.rate: γ/κ}
