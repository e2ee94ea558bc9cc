# The five-qubit code under depolarizing noise at κ = 1: the exact infidelity beside second-order
# perturbation theory. It grows as t² until t ≈ 1/γ, and then in step with t.
code: five-qubit
noise: {type: depolarizing, rate: 1}      # X, Y and Z on each qubit at κ/4
recovery: {type: syndrome, rate: 1000}    # measure and correct at random times, at rate γ
time: {from: 0.0001, to: 2, points: 60, scale: log}
solvers: [exact, {type: perturbative, order: 2}]
compare: exact                            # adds the column relative_error
observables:
  - infidelity                            # after a last recovery, at read-out
  - decay-rate                            # tends to 15κ²/γ
sweep:
  recovery.rate: [300, 1000, 10000]
