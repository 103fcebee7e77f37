base:
  a: 1
first:
  b: 2
second:
  c: 3
<<<<<<< left -- pleach: left renamed or removed `common`, right added a use of it
=======
  <<: *common
>>>>>>> right
