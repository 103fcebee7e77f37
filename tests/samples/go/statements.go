package sample

func statements(values []int, in <-chan int, out chan<- int, x any) (sum int) {
	const limit = 3
	var (
		a, b int
		c    = 1.5
	)
	type pair[T any] struct{ first, second T }
	a, b = b, a; a++; b--
	a &^= 1 << b
	n, ok := x.(int)
	out <- -<-in
	;
	{
		_ = c
	}

	if a < b {
	} else if p := (Point{1, 2}); p == (Point{}) && ok {
		return n
	} else {
		goto done
	}
	if f := func() Point { return Point{} }; f().X > len([]int{1}) {
	}

outer:
	for i, j := 0, limit; i < j; i, j = i+1, j-1 {
		for range 10 {
			continue outer
		}
		for a < b {
			break
		}
		for ; ; {
			break outer
		}
	}
	for _, p := range []Point{{1, 2}, {X: 3}} {
		sum += p.X
	}
	for a = range values {
	}

	switch a := a % 3; a {
	case 0, 1:
		b++
		fallthrough
	case limit:
	default:
	}
	switch {
	case a > b: return a
	}
	switch b++; v := x.(type) {
	case nil, *Point, []int, map[string]any, func(int) bool, chan<- int, interface{ Len() int }:
		_ = v
	}
	switch x.(type) {
	}
	select {
	case v, ok := <-in:
		_, _ = v, ok
	case out <- 1:
	default:
	}

	go func(n ...int) {}(values...)
	defer close(out)
	_ = values[1:][:2][0:1:2][:]
	_ = Map[[]int, int, string](values, nil)
	_ = pair[int]{first: ^a, second: +b}
	_ = make(map[string]struct{}, len([]byte("text")))
	_ = (*Point).Move
	_ = (<-chan int)(in)
	_ = &struct{ n int }{1}
	_ = new(List[int]).
		String() + // an operator carries the line on
		"!"
done:
}
