# How much measurement error the five-qubit code can take. A wrong syndrome brings a wrong
# correction, so past some rate more recovery does harm. The code helps wherever its decay rate is
# below that of a bare qubit, which is κ = 1.
code: five-qubit
noise: {type: depolarizing, rate: 1}
recovery: {type: syndrome, rate: 100, measurement-error: 0.001}
solvers: [exact]
observables: [decay-rate]
sweep:
  recovery.measurement-error: [0, 0.0001, 0.001, 0.003, 0.01, 0.03]
  recovery.rate: {from: 3, to: 30000, points: 21, scale: log}
plots:
  - observable: decay-rate
    x: recovery.rate
    scale: log-log
    title: Each syndrome bit is wrong with probability p
    y-label: Decay rate / κ
    names: {recovery.rate: γ/κ, recovery.measurement-error: p}
    guides: [{label: bare qubit, power: 0}]
