package p

<<<<<<< left
func f(a int, b ...int) {}
=======
func f(a int, b int, c int) {}
>>>>>>> right
