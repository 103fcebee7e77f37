package shop

import "fmt"
import "os"

func Show(n int) {
	fmt.Println(n)
}

func Stop() {
	os.Exit(1)
}
