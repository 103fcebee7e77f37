package shop

func load() (int, error) {
	return 1, nil
}

func run() {
	log()
}
