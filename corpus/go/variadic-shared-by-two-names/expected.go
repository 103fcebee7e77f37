package p

<<<<<<< left
func f(b ...int) {}
=======
func f(a, b int) {}
>>>>>>> right
