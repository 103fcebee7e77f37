package shop

func one() {
	load(1)
	load(2)
}

func run() {
	log()
<<<<<<< left -- pleach: `fetch` is now `load`
=======
	fetch(3)
>>>>>>> right
}
