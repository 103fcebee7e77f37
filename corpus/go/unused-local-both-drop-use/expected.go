package p

func f() {
	x := 1
<<<<<<< left
	b(x)
=======
	a(x)
>>>>>>> right
}
