# A small, dense scale-free network with a quarter of its links negative, and 30% to 90% of its triangles balanced.
# It shows that balance above that of random signs (56%) lengthens walks and gathers sales on fewer products.
networks: 50
runs: 2000
network:
  nodes: 100
  positive: {model: sf, meanDegree: 12}
  negative: {model: sf, meanDegree: 4}
  shuffleSigns: true   # start from random signs, not from layers that each have their own hubs
observe:
  evolution: false
sweep:
  network.balance: {from: 0.3, to: 0.9, step: 0.1}
