package p

func f[T any, K any]() {}
