package shop

import (
<<<<<<< left -- pleach: `rand` would be declared twice
	"crypto/rand"
=======
>>>>>>> right
	"fmt"
<<<<<<< left -- pleach: `rand` would be declared twice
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
