package p

func f(n int) {
	switch n {
	case 1:
		a()
<<<<<<< left -- pleach: this would not parse
		fallthrough

	case 2:
		b()
=======

>>>>>>> right
	}
}
