# The phase diagram of the mean length on SF-SF over r and rho, at the paper's sample size.
seed: 9
networks: 100
runs: 1000
network:
  positive: {model: sf}
observe:
  evolution: false
sweep:
  network.degreeCorrelation: {from: 0, to: 1, step: 0.1}
  walk.pruningProbability: {from: 0, to: 1, step: 0.1}
