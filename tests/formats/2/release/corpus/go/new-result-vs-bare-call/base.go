package shop

func load() {
	log()
}

func run() {
	log()
}
