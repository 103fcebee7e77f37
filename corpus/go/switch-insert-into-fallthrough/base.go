package shop

func Run(level int) {
	switch level {
	case 2:
		check()
		build()
	case 1:
		ship()
	}
}
