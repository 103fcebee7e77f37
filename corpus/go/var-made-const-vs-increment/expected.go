package shop

const limit = 3

func grow() {
	log()
<<<<<<< left -- pleach: left forbade writing to `limit`, right added a use of it
=======
	limit++
>>>>>>> right
}
