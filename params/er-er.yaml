# The paper's ER-ER setting, and the default: both layers are Erdős–Rényi.
# It shows the baseline for the other pairings: a walk makes about 32 moves.
networks: 100
runs: 100
network:
  nodes: 1000
  positive: {model: er, meanDegree: 4}
  negative: {model: er, meanDegree: 4}
