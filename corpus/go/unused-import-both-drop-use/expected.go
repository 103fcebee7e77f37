package p

import "fmt"

func f() {
<<<<<<< left
	fmt.Println(2)
=======
	fmt.Println(1)
>>>>>>> right
	g()
}
