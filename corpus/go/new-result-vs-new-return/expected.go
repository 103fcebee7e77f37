package p

func f(n int) (int, error) {
	if n < 0 {
<<<<<<< left
=======
		return 0
>>>>>>> right
	}
<<<<<<< left
	return n, nil
=======
	return n
>>>>>>> right
}
