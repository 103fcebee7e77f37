package shop

func one() {
	load(1)
	fetch(2)
}

func run() {
	log()
	fetch(3)
}
