package shop

type Cart struct {
<<<<<<< left
	Count int
=======
	Count int64
>>>>>>> right
}
