package shop

type Cart struct{}

func (c *Cart) Len() int {
	return 0
}

type Order struct{}
