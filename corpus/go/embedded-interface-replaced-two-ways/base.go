package p

type T interface {
	Reader
	Close() error
}
