version: 1
seed: 1
networks: 3
runs: 4000
network:
  nodes: 30
  positive:
    model: er
    meanDegree: 4
    exponent: 3
  negative:
    model: er
    meanDegree: 4
    exponent: 3
  degreeCorrelation: null
  largestComponent: false
  sample: null
  dropNegative: false
  shuffleSigns: false
  balance: null
walk:
  pruningProbability: 1
  pruningByWeight: false
  stopProbability: 0
  maxPurchases: null
  start: uniform
  preference: uniform
market:
  users: 3
  view: private
  stockFile: null
  restockEvery: null
  restockUnits: null
  popularity: 0
  arrivalRate: null
  segments: []
observe:
  evolution: true
  purchases: false
sweep:
  market.stock: [2, null, 1]
