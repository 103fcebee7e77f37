package p

<<<<<<< left -- pleach: this would not parse
func f(a int, b ...int) {}
=======
func f(a int, b int, c int) {}
>>>>>>> right
