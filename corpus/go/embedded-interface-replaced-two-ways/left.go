package p

type T interface {
	Writer
	Close() error
}
