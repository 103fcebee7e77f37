package shop

func run() {
	start()
	_, err := two()
	warn(err)
}
