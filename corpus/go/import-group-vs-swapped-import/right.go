package shop

import "log"

func Show(n int) {
	log.Println(n)
}
