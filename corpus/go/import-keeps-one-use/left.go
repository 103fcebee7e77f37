package shop

import "fmt"

func run() {
	start()
	fmt.Println(2)
	stop()
	fmt.Println(3)
}
