package shop

func Open() {
	dial("tcp", 80, false, nil)
}
