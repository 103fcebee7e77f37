package p

type N interface {
	int8 | int | uint
}
