package shop

type Cart struct{}

type Order struct{}

func (o Order) String() string {
	return "order"
}
