package shop

import (
	"testing"
)

func TestOpen(t *testing.T) {
	Open()
}

func TestClose(t *testing.T) {
<<<<<<< left -- pleach: left renamed or removed `shop`, right added a use of it
=======
	shop.Close()
>>>>>>> right
}
