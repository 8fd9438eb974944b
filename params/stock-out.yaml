# The phone shop runs out of its best-selling phone, and of two accessories. Some who wanted one switch, and some do not.
# It shows which products sell out first, what is bought in their place, and the revenue that is lost.
runs: 200
network:
  file: catalogue.csv
products:
  file: catalogue-products.csv
edits:
  - {product: Birch phone, stock: 25}
  - {product: Screen guard, stock: 90}
  - {product: Clear case, stock: 45}
walk:
  appeal: demand             # a column of the product table
  start: appeal
  preference: weight
  pruningByWeight: true
  browsing: 0.2              # any product may catch the eye, though complements pull harder
  stopByStep: [0.2, 0.3, 0.5]
  substitution: 0.6          # an assumption: sales figures do not show what people would have bought
market:
  users: 400
  arrivalRate: 4
