package shop

func run() {
	prepare()
	send()
	wait()
}
