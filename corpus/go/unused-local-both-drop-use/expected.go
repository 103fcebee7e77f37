package p

func f() {
	x := 1
<<<<<<< left -- pleach: `x` would no longer be used, which is an error
	b(x)
=======
	a(x)
>>>>>>> right
}
