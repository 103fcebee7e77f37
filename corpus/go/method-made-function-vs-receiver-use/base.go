package shop

func (c *Cart) twice(n int) int {
	m := n * 2
	return m
}
