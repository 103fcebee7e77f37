a:
  x: 1 # why
  y: 3
b: 2
