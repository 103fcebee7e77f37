package shop

func (c *Cart) twice(n int) int {
	m := n * 2
	m += c.count
	return m
}
