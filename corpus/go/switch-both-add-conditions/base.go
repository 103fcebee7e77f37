package shop

func Size(n int) string {
	switch {
	case n < 0:
		return "none"
	}
	return "some"
}
