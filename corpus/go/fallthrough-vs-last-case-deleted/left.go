package p

func f(n int) {
	switch n {
	case 1:
		a()
		fallthrough

	case 2:
		b()
	}
}
