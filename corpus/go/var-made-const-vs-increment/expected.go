package shop

const limit = 3

func grow() {
	log()
<<<<<<< left
=======
	limit++
>>>>>>> right
}
