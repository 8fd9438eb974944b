# Erdős–Rényi complements and scale-free substitutes.
seed: 2
networks: 1000
runs: 300
network:
  negative: {model: sf}
