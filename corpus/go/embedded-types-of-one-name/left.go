package p

type A struct {
	log.Logger
	n int
}
