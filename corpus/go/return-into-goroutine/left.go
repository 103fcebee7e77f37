package shop

func run() {
	go func() {
		prepare()
		send()
	}()
	wait()
}
