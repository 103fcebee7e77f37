a:
  x: 1 # because
b: 2
