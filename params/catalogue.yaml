# A day in a small phone shop, with three rival brands and two kinds of customer.
# It shows market shares by product and by segment: the screen guard, which fits every phone, outsells any one phone.
runs: 200
network:
  file: catalogue.csv
products:
  file: catalogue-products.csv
walk:
  preference: weight      # strong complements are likelier
  pruningByWeight: true   # weak rivals are sometimes both bought
  stopProbability: 0.1
market:
  users: 200
  arrivalRate: 4
  segments:
    - name: new phone     # comes for a phone, then kits it out
      share: 0.6
      walk: {start: [Aster phone, Birch phone, Cedar phone]}
    - name: browsing      # starts anywhere, on a small budget
      share: 0.4
      walk: {maxPurchases: 3}
