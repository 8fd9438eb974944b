# ER-ER with an empty, an equal and a dense negative layer: three of the paper's six model networks.
# Each experiment here has its own seed, so that their errors are independent.
seed: 1
networks: 1000
runs: 200
sweep:
  network.negative.meanDegree: [0, 4, 8]
