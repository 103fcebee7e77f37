package shop

func Sum(prices []int) int {
	sum := 0
	for _, price := range prices {
		sum += price
	}
	return sum
}

func Empty() bool {
	return true
}

func Free(prices []int) bool {
<<<<<<< left -- pleach: `total` is now `Sum`
=======
	return total(prices) == 0
>>>>>>> right
}
