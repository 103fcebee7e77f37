package shop

import (
	"fmt"
)

func Show(s string) {
	fmt.Println(s)
}

func Count() int {
	return 0
}
