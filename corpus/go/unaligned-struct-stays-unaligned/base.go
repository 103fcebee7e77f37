package p

type T struct {
	ID int
	Buyer string
}
