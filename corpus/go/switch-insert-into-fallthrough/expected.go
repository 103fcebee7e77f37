package shop

func Run(level int) {
	switch level {
	case 2:
		check()
		build()
<<<<<<< left
		fallthrough
=======
	case 3:
		wipe()
>>>>>>> right
	case 1:
		ship()
	}
}
