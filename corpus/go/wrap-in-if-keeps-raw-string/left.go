package shop

func Print(name string) {
	if name != "" {
		text := `Dear
	customer`
		send(text, name, 1)
	}
}
