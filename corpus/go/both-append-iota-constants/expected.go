package shop

type State int

const (
	Open State = iota
	Paid
<<<<<<< left
	Shipped
=======
	Refunded
>>>>>>> right
)
