# Seven products, few enough to list every walk by hand.
# It shows the simulator against an exact answer: 3.690476 purchases per user, and b is bought by 48.2143% of users.
network:
  file: seven.csv
