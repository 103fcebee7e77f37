package p

type T struct {
	Key string
}
