package shop
<<<<<<< left

func sum() int {
	t := price * count
	return t + tax
}
=======
>>>>>>> right

func run() {
	log()
}
