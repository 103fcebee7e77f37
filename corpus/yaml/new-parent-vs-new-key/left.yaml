web:
  a: 1
  b: 2
db:
  c: 3
  d: 4
