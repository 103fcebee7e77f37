limits:
#  cpu: 2
  disk: 40
