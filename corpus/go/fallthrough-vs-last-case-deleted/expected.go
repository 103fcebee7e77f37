package p

func f(n int) {
	switch n {
	case 1:
		a()
<<<<<<< left
		fallthrough

	case 2:
		b()
=======

>>>>>>> right
	}
}
