# Seven memories under the same depolarizing noise and recovery rate. A code that corrects k errors
# loses fidelity as t^(k+1) at first, and then at a rate of order κ (κ/γ)^k.
code: five-qubit
noise: {type: depolarizing, rate: 1}
recovery: {type: syndrome, rate: 1000}
time: {from: 0.0001, to: 1000000, points: 101, scale: log}
solvers: [exact]
observables: [infidelity, decay-rate, effectiveness]
sweep:
  code:
    - unencoded
    - five-qubit
    - steane
    - shor
    - {type: color, distance: 5}
    - {type: surface, distance: 5}
    - golay
plots:
  - observable: infidelity
    scale: log-log
    names: {t: κt, color: "color, d = 5", surface: "surface, d = 5"}
  - {observable: decay-rate, x: code, scale: log-y, names: {color: color, surface: surface}}
