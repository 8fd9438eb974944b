# Epinions, sampled to the size of Wiki by the paper's recipe, with and without the negative layer.
# The file is from https://snap.stanford.edu/data/soc-sign-epinions.html; `reproduce --data DIR` looks for it in DIR.
# The paper draws one sample. Twenty show how much that matters; the first alone gives the degrees of single nodes.
seed: 11
runs: 5000
network:
  file: ../../data/soc-sign-epinions.txt.gz
  sample: 6186
sweep:
  networks: [1, 20]
  network.dropNegative: [false, true]
