package shop

func Run(level int) {
	switch level {
	case 2:
		check()
		build()
<<<<<<< left -- pleach: `case 2` would fall through into `case 3`
		fallthrough
=======
	case 3:
		wipe()
>>>>>>> right
	case 1:
		ship()
	}
}
