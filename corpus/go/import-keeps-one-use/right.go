package shop

import "fmt"

func run() {
	fmt.Println(1)
	start()
	fmt.Println(2)
	stop()
}
