package shop

type Cart struct{}

<<<<<<< left -- pleach: both sides added `func (c *Cart) Len() int {…`, differently: left has `func (c *Cart) Len() int {…`, right `func (cart Cart) Len() int {…`
func (c *Cart) Len() int {
	return 0
=======
func (cart Cart) Len() int {
	return 1
>>>>>>> right
}

type Order struct{}
