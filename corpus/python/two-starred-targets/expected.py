<<<<<<< left -- pleach: the result would not parse: syntax error at `= row`
*a, b, c = row
=======
a, b, *c = row
>>>>>>> right
