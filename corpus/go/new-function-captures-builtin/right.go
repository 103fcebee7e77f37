package a

var a = 1

func low(x, y int) int {
	return min(x, y)
}
