# Two independent scale-free layers.
# Its walks are only 1% longer than those of SF-ER, so both take 120 times the paper's 100 x 100 walks.
seed: 3
networks: 4000
runs: 300
network:
  positive: {model: sf}
  negative: {model: sf}
