package shop

type Cart struct{}

type Order struct{}

func (cart Cart) Len() int {
	return 1
}
