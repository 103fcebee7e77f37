a:
  x: 1 # because
  y: 3
b: 2
