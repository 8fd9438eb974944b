# Both layers scale-free, each with hubs of its own.
# It shows walks as short as SF-ER's. Add --set network.degreeCorrelation=1 to give the layers the same hubs.
networks: 100
runs: 100
network:
  nodes: 1000
  positive: {model: sf, meanDegree: 4, exponent: 3}
  negative: {model: sf, meanDegree: 4, exponent: 3}
