package shop

func sum() int {
	t := price * count
	return t + tax
}

func run() {
	log()
}
