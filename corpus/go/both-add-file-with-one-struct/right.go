package shop

type Cart struct {
	Count int64
}
