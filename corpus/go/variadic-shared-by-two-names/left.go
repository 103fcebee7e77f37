package p

func f(b ...int) {}
