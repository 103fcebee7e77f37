package shop

func twice(n int) int {
	m := n * 2
<<<<<<< left
=======
	m += c.count
>>>>>>> right
	return m
}
