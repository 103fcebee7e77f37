package shop

func run() {
	log()
}
