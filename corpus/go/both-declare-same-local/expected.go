package shop

func total(prices []int) int {
<<<<<<< left
	n := len(prices)
=======
>>>>>>> right
	sum := n
	for _, price := range prices {
		sum += price
	}
<<<<<<< left
=======
	n := 2
>>>>>>> right
	return sum * n
}

func Empty() bool {
	return true
}
