package shop

type Cart struct{}

type Order struct{}

func (c *Cart) String() string {
	return "cart"
}
