package shop

import (
	"fmt"
	"os"
	"strconv"
)

func Show(n int) {
	fmt.Println(n)
}

func Name(n int) string {
	return strconv.Itoa(n)
}

func Stop() {
	os.Exit(1)
}
