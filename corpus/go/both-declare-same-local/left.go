package shop

func total(prices []int) int {
	n := len(prices)
	sum := n
	for _, price := range prices {
		sum += price
	}
	return sum
}

func Empty() bool {
	return true
}
