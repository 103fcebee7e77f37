package shop

func load() (int, error) {
	return 1, nil
}

func run() {
	log()
<<<<<<< left
=======
	n := load()
>>>>>>> right
	log(n)
}
