package p

func f() {
<<<<<<< left
	b, a := 1, 2
=======
	a, b := 1, 3
>>>>>>> right
	g(a, b)
}
