a:
  x: 1 # why
b: 2
