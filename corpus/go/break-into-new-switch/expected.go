package shop

func run() {
	for _, x := range xs {
		switch {
		case x.ok:
			prepare(x)
<<<<<<< left
=======
			if x.last {
				break
			}
>>>>>>> right
			send(x)
		}
	}
}
