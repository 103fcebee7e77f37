package shop

func run() {
outer:
	for a() {
		for b() {
			if c() {
				continue outer
			}
			log()
			if d() {
				break outer
			}
		}
	}
}
