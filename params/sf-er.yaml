# Scale-free complements and Erdős–Rényi substitutes.
# It shows that hubs shorten walks, to about 20 moves: they are bought early, and take many links with them.
networks: 100
runs: 100
network:
  nodes: 1000
  positive: {model: sf, meanDegree: 4, exponent: 3}
  negative: {model: er, meanDegree: 4}
