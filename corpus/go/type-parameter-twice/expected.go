package p

<<<<<<< left
func f[K comparable, T any]() {}
=======
func f[T any, K any]() {}
>>>>>>> right
