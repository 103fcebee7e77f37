package shop

func run() {
	for _, x := range xs {
		switch {
		case x.ok:
			prepare(x)
<<<<<<< left -- pleach: right added `break`, left put it in another loop or switch
=======
			if x.last {
				break
			}
>>>>>>> right
			send(x)
		}
	}
}
