package shop

import (
<<<<<<< left
	"crypto/rand"
=======
>>>>>>> right
	"fmt"
<<<<<<< left
=======
	"math/rand"
>>>>>>> right
)

var source = rand.Reader

func Show(n int) {
	fmt.Println(n)
}

func Roll() int {
	return rand.Intn(6)
}
