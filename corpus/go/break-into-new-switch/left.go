package shop

func run() {
	for _, x := range xs {
		switch {
		case x.ok:
			prepare(x)
			send(x)
		}
	}
}
