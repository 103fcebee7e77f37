package shop

func twice(n int) int {
	m := n * 2
	return m
}
