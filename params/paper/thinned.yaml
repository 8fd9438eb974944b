# Is pruning with probability r the same as a negative layer thinned by r?
# E[D-] = 8 at r = 0.5 is set against E[D-] = 4 in er-er.yaml.
seed: 6
networks: 1000
runs: 200
network:
  negative: {meanDegree: 8}
walk:
  pruningProbability: 0.5
