package shop

func run() {
	start()
}
