package shop

func run() {
outer:
	for a() {
		for b() {
			if c() {
<<<<<<< left
				return
=======
				continue outer
>>>>>>> right
			}
			log()
			if d() {
<<<<<<< left
				break outer
=======
				return
>>>>>>> right
			}
		}
	}
}
