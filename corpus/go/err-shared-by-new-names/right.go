package shop

func run() {
	start()
	b, err := two()
	warn(b, err)
}
