package shop

const limit = 3

func reset() {
	log()
<<<<<<< left -- pleach: left forbade writing to `limit`, right added a use of it
=======
	limit = 0
>>>>>>> right
}
