package p

<<<<<<< left -- pleach: this would not parse
func f(b ...int) {}
=======
func f(a, b int) {}
>>>>>>> right
