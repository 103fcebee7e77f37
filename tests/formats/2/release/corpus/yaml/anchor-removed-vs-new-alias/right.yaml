base: &common
  a: 1
first:
  b: 2
second:
  c: 3
  <<: *common
