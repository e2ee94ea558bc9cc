# The three-qubit code under bit flips at κ = 1: the exact infidelity beside second-order
# perturbation theory, which improves as the recovery rate γ grows.
code: three-qubit
noise: {type: bit-flip, rate: 1}          # X on each qubit at κ/2
recovery: {type: syndrome, rate: 1000}    # measure and correct at random times, at rate γ
time: {from: 0.0001, to: 5, points: 60, scale: log}
solvers: [exact, {type: perturbative, order: 2}]
compare: exact                            # adds the column relative_error
observables:
  - infidelity                            # after a last recovery, at read-out
  - {type: infidelity, readout: none, label: bare-infidelity}
  - decay-rate                            # tends to 3κ²/γ
sweep:
  recovery.rate: [300, 1000, 10000]
