package shop

func run() {
	go func() {
		prepare()
		if done {
<<<<<<< left
=======
			return
>>>>>>> right
		}
		send()
	}()
	wait()
}
