package shop

import (
	"fmt"
	"os"

	"example.com/shop/cart"
)

var empty = cart.New()

func Show(n int) {
	fmt.Println(n)
}

func Stop() {
	os.Exit(1)
}
