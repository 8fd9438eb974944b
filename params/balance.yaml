# A small, dense scale-free network, whose signs are swapped until 20% to 90% of its triangles are balanced.
# Random signs balance half. It shows what balance does to the length of walks and to the spread of visits.
networks: 20
runs: 5000
network:
  nodes: 300
  positive: {model: sf, meanDegree: 8}
  negative: {model: sf, meanDegree: 8}
observe:
  evolution: false
sweep:
  network.balance: {from: 0.2, to: 0.9, step: 0.1}
