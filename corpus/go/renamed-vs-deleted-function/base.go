package shop

func total() int {
	t := price * count
	return t + tax
}

func run() {
	log()
}
