# Erdős–Rényi complements and scale-free substitutes.
# It shows that uneven rivalry rules out a little less than ER-ER: hubs of the negative layer are ruled out before they are bought.
networks: 100
runs: 100
network:
  nodes: 1000
  positive: {model: er, meanDegree: 4}
  negative: {model: sf, meanDegree: 4, exponent: 3}
