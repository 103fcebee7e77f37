package shop

import (
	"crypto/rand"
	"fmt"
)

var source = rand.Reader

func Show(n int) {
	fmt.Println(n)
}
