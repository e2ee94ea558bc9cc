# An [[11,1,5]] code under amplitude damping: two million operators, of which a few dozen
# combinations decide the logical channel. It takes some seconds and fits in 4 GiB.
code:
  type: stabilizer
  generators:
    - XYXIXIIXIIX
    - YIYIIXXIXXI
    - XIXYXIXIIXI
    - IXIXYXIXIIX
    - YXXXXYIIXXI
    - XIIXIXYXIXI
    - IXIIXIXYXIX
    - YXXXIXXXYII
    - XIIXIIXIXYX
    - YIIXXIXXIIY
noise: {type: amplitude-damping, rate: 1}
recovery: {type: syndrome, rate: 1000}
time: {from: 0.0001, to: 10000, points: 81, scale: log}
solvers: [exact]
observables: [infidelity, decay-rate]
plots:
  - {observable: infidelity, x: t, scale: log-log, names: {t: κt}}
