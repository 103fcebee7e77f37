package p

type F func(n int, ok bool)
