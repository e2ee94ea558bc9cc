# Table III. The five-qubit code's 16 syndromes and their corrections, printed by
# "ctqec inspect" on this file. A run gives the decay rate as a series in 1/γ, whose first term,
# 15κ²/γ, the paper derives from that table.
code: five-qubit
noise: {type: depolarizing, rate: 1}
recovery: {type: syndrome, rate: 1000}
solvers: [exact]
observables:
  - {type: decay-series, terms: 4}
  - effectiveness
