web:
  a: 1
  b: 2
  e: 5
db:
  c: 3
  d: 4
