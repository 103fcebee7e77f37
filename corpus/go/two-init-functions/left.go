package shop

var ready bool

func init() {
	ready = true
}

func init() {
	register("store", 1)
}
