package p

import "fmt"

func f() {
<<<<<<< left -- pleach: `fmt` would no longer be used, which is an error
	fmt.Println(2)
=======
	fmt.Println(1)
>>>>>>> right
	g()
}
