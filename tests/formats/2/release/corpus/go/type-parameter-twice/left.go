package p

func f[K comparable, T any]() {}
