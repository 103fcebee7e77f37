package shop

func total(prices []int, start int) int {
	sum := start
	for _, price := range prices {
		sum += price
	}
	return sum
}

func Empty() bool {
	return true
}

func Free(prices []int) bool {
<<<<<<< left -- pleach: left changed the parameters of `total`, right added a use of it
=======
	return total(prices) == 0
>>>>>>> right
}
