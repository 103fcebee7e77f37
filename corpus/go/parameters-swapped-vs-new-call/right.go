package shop

func move(src, dst string) {
	cp(src, dst)
}

func run() {
	log()
	move("a", "b")
}
