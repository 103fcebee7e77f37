package shop

func total(prices []int) int {
<<<<<<< left
	n := len(prices)
	sum := n
=======
	sum := 0
>>>>>>> right
	for _, price := range prices {
		sum += price
	}
<<<<<<< left
	return sum
=======
	n := 2
	return sum * n
>>>>>>> right
}

func Empty() bool {
	return true
}
