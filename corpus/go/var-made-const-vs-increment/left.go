package shop

const limit = 3

func grow() {
	log()
}
