package shop

func Label(code int) string {
	switch code {
	case 200:
		return "ok"
	case 404:
		return "missing"
	default:
		return "unknown"
	}
}
