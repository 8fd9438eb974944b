# Users prefer the complements that others have bought, from not at all to strongly.
# It shows sales concentrating on early winners: see the Gini and the top 1% share in concentration.csv.
networks: 1
runs: 20
market:
  users: 2000
  arrivalRate: 20
walk:
  maxPurchases: 10
sweep:
  market.popularity: [0, 0.5, 1, 2, 4]
