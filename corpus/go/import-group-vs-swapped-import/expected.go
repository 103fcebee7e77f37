package shop

import (
	"log"
	"strconv"
)

func Show(n int) {
	log.Println(n)
}

func Name(n int) string {
	return strconv.Itoa(n)
}
