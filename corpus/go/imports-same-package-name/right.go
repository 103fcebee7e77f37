package shop

import (
	"fmt"
	"math/rand"
)

func Show(n int) {
	fmt.Println(n)
}

func Roll() int {
	return rand.Intn(6)
}
