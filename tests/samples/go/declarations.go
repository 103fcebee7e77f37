//go:build !plan9

// Package sample holds every kind of declaration and type.
package sample

// #include <stdlib.h>
import "C"
import "fmt"
import ()
import (
	_ "embed"
	. "math"
	str "strings"; `os`

	"example.com/go-cart/v2"
	"gopkg.in/yaml.v3"
)

const Pi2, E2 float64 = 2 * Pi, 2 * E
const (
	_  = iota
	KB = 1 << (10 * iota)
	MB // repeats the line above
)
const (low = 0; high = 9)

var größe, _ = 1, 2
var _ fmt.Stringer = (*List[int])(nil)
var (
	numbers = []any{0, 0b1_0, 0o17, 017, 0xBad_Face, 1., .5, 1e-9, 0x1p-2, 0x1e+2, 3i}
	runes   = [...]rune{'a', '\'', '"', '\\', '\x7f', '\u00e9', '{', 7: '世'}
	texts   = map[string][]string{"a\"}": {`raw \`, `two
	lines // }`}, "": nil}
	grid   [2][2]*int
	points = map[Point]*Point{{1, 2}: {X: 3}}
)

type Point struct{ X, Y int }
type Alias = Point
type Set[T comparable] = map[T]struct{}
type (
	Row    [high * 2]byte
	Pipe   chan<- <-chan (chan int)
	Action func(int, ...string) (n int, err error)
	Curry  func(func()) func() []int
	Ptr[P *Point,] struct{}
)

type Number interface {
	~int | ~int64 |
		float64
}

type Store[K comparable, V any] interface {
	fmt.Stringer
	Get(key K) (V, bool)
	Each(func(K, V) bool); Close() error
}

type List[T any] struct {
	Point
	*os.File `json:"-"`
	Set[int]
	items, spare []T "quoted tag"
	fixed        [high]T
	_            int
	_            struct{ a int; b string }
}

func init() {}
func init() { _ = C.free }
func external(x uintptr) uintptr

func Map[S ~[]E, E, R any](
	items S,
	change func(E) R, /* may panic */
) (out []R) {
	return
}

func (l *List[T]) String() string { return str.Repeat("}", len(l.items)) }
func (List[_]) Len() int          { return 0 }
func (p (*Point)) Move(dx, dy int, _ Set[int], rest ...[]int) {}
func (_ Point) _()                {}

var _, _ = cart.New, yaml.Marshal

func (s *Stack[T]) Fold[R any](start R, step func(R, T) R) R { return start }
