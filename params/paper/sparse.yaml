# ER-ER with half the usual negative layer.
# If degree correlation did not matter, r = 0.5 at rho = 1 in phase-er.yaml would give the same walks.
seed: 7
networks: 1000
runs: 200
network:
  negative: {meanDegree: 2}
observe:
  evolution: false
