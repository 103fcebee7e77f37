package shop

func one() {
	load(1)
	load(2)
}

func run() {
	log()
}
