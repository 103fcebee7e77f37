package core

type Session struct {
	Host string
	base
}

type base struct{}

type Store interface {
	Put(key string) error
}

func Open(host string, options ...int) (*Session, error) { return &Session{}, nil }
