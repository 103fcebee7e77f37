package p

type T struct {
	Old int
	Key string
}
