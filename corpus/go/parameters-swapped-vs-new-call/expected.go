package shop

func move(dst, src string) {
	cp(src, dst)
}

func run() {
	log()
<<<<<<< left -- pleach: left reordered the parameters or fields of `move`, right added a use of it
=======
	move("a", "b")
>>>>>>> right
}
