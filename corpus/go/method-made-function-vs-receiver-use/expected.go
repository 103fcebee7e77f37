package shop

func twice(n int) int {
	m := n * 2
<<<<<<< left -- pleach: left renamed or removed `c`, right added a use of it
=======
	m += c.count
>>>>>>> right
	return m
}
