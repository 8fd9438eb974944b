# ER-ER with the pruning probability r from 0 to 1.
# It shows the length falling from that of the self-avoiding walk to that of the SAP walk.
runs: 1000
sweep:
  walk.pruningProbability: {from: 0, to: 1, step: 0.1}
