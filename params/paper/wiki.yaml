# Wikipedia's adminship elections, with and without the negative layer.
# The file is from https://snap.stanford.edu/data/wiki-Elec.html; `reproduce --data DIR` looks for it in DIR instead.
seed: 10
runs: 100000
network:
  file: ../../data/wikiElec.ElecBs3.txt.gz
  largestComponent: true
sweep:
  network.dropNegative: [false, true]
