package shop

func one() {
	fetch(1)
	fetch(2)
}

func run() {
	log()
}
