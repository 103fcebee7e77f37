package shop

import (
	"fmt"
	"os"
)

func Show(n int) {
	fmt.Println(n)
}

func Stop() {
	os.Exit(1)
}
