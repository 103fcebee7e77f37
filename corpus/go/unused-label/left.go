package shop

func run() {
outer:
	for a() {
		for b() {
			if c() {
				return
			}
			log()
			if d() {
				break outer
			}
		}
	}
}
