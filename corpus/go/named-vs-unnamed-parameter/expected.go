package p

<<<<<<< left -- pleach: this would not parse
type F func(n int, ok bool)
=======
type F func(int, bool, []byte)
>>>>>>> right
