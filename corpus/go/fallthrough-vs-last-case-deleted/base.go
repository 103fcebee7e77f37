package p

func f(n int) {
	switch n {
	case 1:
		a()

	case 2:
		b()
	}
}
