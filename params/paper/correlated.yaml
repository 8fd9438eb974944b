# ER-ER and SF-SF with uncorrelated and with equal positive and negative degrees.
# The negative layer takes its degrees from the positive one, and so its model too.
seed: 5
networks: 500
runs: 200
sweep:
  network.positive.model: [er, sf]
  network.degreeCorrelation: [0, 1]
