// Valid code at the edge of the rules that the grammar is strict about.

//go:build linux && (amd64 || arm64)
// +build linux
// +build amd64 arm64

/* The package
has a comment. */
package strict

import "sync"

//go:build is a plain comment down here

type Set[T ~int | ~string, _ any] = map[T]struct{}

type Guarded[T any] struct {
	sync.Mutex
	*sync.Once `json:"-"`
	List[T]
	_, _ int
}

func join(a, b string, rest ...string,) (n, _ int) {
	x := 1 /* A comment with a line break
	ends the statement. */ y := x /* This one does not. */ / 2
	var f func(int, []string, ...any) /* Nor is one
	lost here. */
	for range 3 {
		f(y, rest, nil...,
		)
	}
	switch x {
	default:
		fallthrough
	case 1:
	}
	return
}
