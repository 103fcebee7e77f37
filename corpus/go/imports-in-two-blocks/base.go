package shop

import (
	"fmt"

	"example.com/shop/cart"
)

var empty = cart.New()

func Show(n int) {
	fmt.Println(n)
}
