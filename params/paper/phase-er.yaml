# The phase diagram of the mean length on ER-ER over r and rho, at the paper's sample size.
seed: 8
networks: 100
runs: 1000
network:
  positive: {model: er}
observe:
  evolution: false
sweep:
  network.degreeCorrelation: {from: 0, to: 1, step: 0.1}
  walk.pruningProbability: {from: 0, to: 1, step: 0.1}
