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
<<<<<<< left
=======
	return total(prices) == 0
>>>>>>> right
}
