package shop

func run() {
outer:
	for a() {
		for b() {
			if c() {
<<<<<<< left -- pleach: `outer` would no longer be used, which is an error
				return
=======
				continue outer
>>>>>>> right
			}
			log()
			if d() {
<<<<<<< left -- pleach: `outer` would no longer be used, which is an error
				break outer
=======
				return
>>>>>>> right
			}
		}
	}
}
