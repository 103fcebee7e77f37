package shop

func load() int {
	return 1
}

func run() {
	log()
	n := load()
	log(n)
}
