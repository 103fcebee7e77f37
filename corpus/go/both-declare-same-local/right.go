package shop

func total(prices []int) int {
	sum := 0
	for _, price := range prices {
		sum += price
	}
	n := 2
	return sum * n
}

func Empty() bool {
	return true
}
