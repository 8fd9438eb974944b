# No substitutes at all: the plain self-avoiding walk on an Erdős–Rényi network.
# It shows what pruning costs: about 45 moves here, against 32 in er-er.yaml.
network:
  negative: {meanDegree: 0}
