package a

var a = 1

func min(xs []int) int {
	return xs[0]
}

func low(x, y int) int {
<<<<<<< left -- pleach: left redefined `min`, right added a use of it
=======
	return min(x, y)
>>>>>>> right
}
