package shop

const limit = 3

func reset() {
	log()
<<<<<<< left
=======
	limit = 0
>>>>>>> right
}
