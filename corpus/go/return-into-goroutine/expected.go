package shop

func run() {
	go func() {
		prepare()
		if done {
<<<<<<< left -- pleach: right added `return`, left put it in another function
=======
			return
>>>>>>> right
		}
		send()
	}()
	wait()
}
