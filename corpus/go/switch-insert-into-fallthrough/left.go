package shop

func Run(level int) {
	switch level {
	case 2:
		check()
		build()
		fallthrough
	case 1:
		ship()
	}
}
