package p

func f() {
	b, a = 1, 2
}
