env:
  CI: true
<<<<<<< left
  Region: north
=======
  REGION: south
>>>>>>> right
