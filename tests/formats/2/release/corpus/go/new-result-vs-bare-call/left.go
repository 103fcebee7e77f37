package shop

func load() int {
	log()
	return 1
}

func run() {
	log()
}
