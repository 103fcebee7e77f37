package p

<<<<<<< left -- pleach: `K` would be declared twice
func f[K comparable, T any]() {}
=======
func f[T any, K any]() {}
>>>>>>> right
