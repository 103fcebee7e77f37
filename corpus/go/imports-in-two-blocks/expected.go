package shop

import (
	"fmt"
	"os"
	"strconv"

	"example.com/shop/cart"
)

var empty = cart.New()

func Show(n int) {
	fmt.Println(n)
}

func Name(n int) string {
	return strconv.Itoa(n)
}

func Stop() {
	os.Exit(1)
}
