limits:
  cpu: 2
  memory: 8
  disk: 40
