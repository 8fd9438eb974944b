version: 1
seed: 1
networks: 1
runs: 100
network:
  nodes: 30
  positive:
    model: er
    meanDegree: 4
    exponent: 3
  negative:
    model: er
    meanDegree: 2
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
  substitution: null
market:
  users: 1
  view: private
  stock: null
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
