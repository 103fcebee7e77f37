package shop

func run() {
	prepare()
	if done {
		return
	}
	send()
	wait()
}
