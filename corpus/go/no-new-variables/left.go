package shop

func run() {
	_, err := one()
	log(err)
	start()
}
