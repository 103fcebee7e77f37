package p

type T interface {
	Seeker
	Close() error
}
