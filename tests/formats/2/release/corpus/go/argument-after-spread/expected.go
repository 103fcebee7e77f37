package p

<<<<<<< left -- pleach: this would not parse
var x = f(a, b...)
=======
var x = f(a, b, c)
>>>>>>> right
