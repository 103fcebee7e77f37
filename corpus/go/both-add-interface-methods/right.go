package shop

type Store[K comparable, V any] interface {
	Get(key K) (V, bool)
	// Len counts the keys.
	Len() int
}
