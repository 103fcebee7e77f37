package shop

func move(dst, src string) {
	cp(src, dst)
}

func run() {
	log()
<<<<<<< left
=======
	move("a", "b")
>>>>>>> right
}
