package p

<<<<<<< left
type F func(n int, ok bool)
=======
type F func(int, bool, []byte)
>>>>>>> right
