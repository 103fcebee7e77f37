package p

type F func(int, bool)
