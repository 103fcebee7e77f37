package p

type H struct {
<<<<<<< left
	B int64
=======
>>>>>>> right
	A byte
	C int32
	B int64
}
