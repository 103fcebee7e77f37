package p

type T struct {
	New int
	Key string
}
