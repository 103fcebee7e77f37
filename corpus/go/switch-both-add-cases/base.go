package shop

func Label(code int) string {
	switch code {
	case 200:
		return "ok"
	default:
		return "unknown"
	}
}
