package a

var a = 1

func min(xs []int) int {
	return xs[0]
}
