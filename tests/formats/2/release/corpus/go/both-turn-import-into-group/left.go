package shop

import (
	"fmt"
	"strconv"
)

func Show(n int) {
	fmt.Println(n)
}

func Name(n int) string {
	return strconv.Itoa(n)
}
