package p

func f(n int) (int, error) {
	if n < 0 {
<<<<<<< left -- pleach: right added `return 0`, left changed its function
=======
		return 0
>>>>>>> right
	}
<<<<<<< left -- pleach: left added `return n, nil`, right changed its function
	return n, nil
=======
	return n
>>>>>>> right
}
