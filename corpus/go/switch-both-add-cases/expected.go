package shop

func Label(code int) string {
	switch code {
	case 200:
		return "ok"
	case 404:
		return "missing"
	case 500:
		return "broken"
	default:
		return "unknown"
	}
}
