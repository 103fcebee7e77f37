package p

type N interface {
	int | uint | int8 | float64
}
