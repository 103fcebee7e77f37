<<<<<<< left
*a, b, c = row
=======
a, b, *c = row
>>>>>>> right
