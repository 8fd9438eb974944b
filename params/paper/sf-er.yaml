# Scale-free complements and Erdős–Rényi substitutes. See sf-sf.yaml for the size of the sample.
seed: 4
networks: 4000
runs: 300
network:
  positive: {model: sf}
