package shop

type Cart struct{}

<<<<<<< left
func (c *Cart) Len() int {
	return 0
=======
func (cart Cart) Len() int {
	return 1
>>>>>>> right
}

type Order struct{}
