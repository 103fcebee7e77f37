variables:
  a: 1
<<<<<<< left
  ${{ if eq(a, 1) }}:
    b: 1
=======
  b: 2
>>>>>>> right
