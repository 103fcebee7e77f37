package shop

func run() {
	for _, x := range xs {
		if x.ok {
			prepare(x)
			send(x)
		}
	}
}
