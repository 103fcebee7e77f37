package shop

func run() {
	a, err := one()
	log(a, err)
	start()
	b, err := two()
	warn(b, err)
}
