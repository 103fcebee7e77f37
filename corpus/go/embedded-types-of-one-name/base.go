package p

type A struct {
	n int
}
