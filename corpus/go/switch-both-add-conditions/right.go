package shop

func Size(n int) string {
	switch {
	case n < 0:
		return "none"
	case n < 100:
		return "many"
	}
	return "some"
}
