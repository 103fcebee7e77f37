package shop

var limit = 3

func reset() {
	log()
	limit = 0
}
