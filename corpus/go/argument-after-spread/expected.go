package p

<<<<<<< left
var x = f(a, b...)
=======
var x = f(a, b, c)
>>>>>>> right
