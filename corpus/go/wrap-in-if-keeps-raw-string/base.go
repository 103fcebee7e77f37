package shop

func Print(name string) {
	text := `Dear
	customer`
	send(text, name, 1)
}
