variables:
  a: 1
