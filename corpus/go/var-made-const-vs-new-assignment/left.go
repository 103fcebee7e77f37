package shop

const limit = 3

func reset() {
	log()
}
