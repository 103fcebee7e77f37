package shop

func Size(n int) string {
	switch {
	case n < 0:
		return "none"
<<<<<<< left
	case n < 10:
		return "few"
=======
	case n < 100:
		return "many"
>>>>>>> right
	}
	return "some"
}
