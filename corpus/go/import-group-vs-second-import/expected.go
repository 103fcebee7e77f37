package shop

import (
	"fmt"
	"strconv"
)
import "os"

func Show(n int) {
	fmt.Println(n)
}

func Name(n int) string {
	return strconv.Itoa(n)
}

func Stop() {
	os.Exit(1)
}
