package shop

func load() (int, error) {
	return 1, nil
}

func run() {
	log()
<<<<<<< left -- pleach: left changed the declaration of `load`, right added a use of it
=======
	n := load()
>>>>>>> right
	log(n)
}
