# The phone shop with too little stock, and a delivery every 25 ticks.
# It shows which products sell out first, sales that rise after each delivery, and users who leave with a wish unmet.
runs: 200
network:
  file: catalogue.csv
products:
  file: catalogue-products.csv
walk:
  preference: weight
  stopProbability: 0.1
market:
  users: 400
  arrivalRate: 4
  stock: 12                       # of each product ...
  stockFile: catalogue-stock.csv  # ... but for those listed here
  restockEvery: 25
