package shop

var limit = 3

func grow() {
	log()
}
