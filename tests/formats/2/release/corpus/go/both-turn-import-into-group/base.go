package shop

import "fmt"

func Show(n int) {
	fmt.Println(n)
}
