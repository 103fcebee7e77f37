package shop

func total(prices []int) int {
<<<<<<< left -- pleach: `n` would be declared twice
	n := len(prices)
=======
>>>>>>> right
	sum := n
	for _, price := range prices {
		sum += price
	}
<<<<<<< left -- pleach: `n` would be declared twice
=======
	n := 2
>>>>>>> right
	return sum * n
}

func Empty() bool {
	return true
}
