package p

type N interface {
<<<<<<< left
	int8 | int | uint
=======
	~int8 | int | uint
>>>>>>> right
}
