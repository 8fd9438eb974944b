version: 1
seed: 1
networks: 3
runs: 4000
network:
  nodes: 12
  positive:
    model: er
    meanDegree: 3
    exponent: 3
  negative:
    model: er
    meanDegree: 1
    exponent: 3
  degreeCorrelation: null
  largestComponent: false
  sample: null
  dropNegative: false
  shuffleSigns: false
  balance: null
products:
  file: null
edits: []
walk:
  pruningByWeight: false
  stopProbability: 0
  stopByStep: null
  maxPurchases: null
  start: uniform
  preference: uniform
  appeal: null
  browsing: 0
  substitution: 0.5
market:
  users: 3
  view: private
  stock: 2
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
  walk.pruningProbability: [0.5, 1]
