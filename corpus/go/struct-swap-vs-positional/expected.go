package p

type R struct {
	H int
	W int
}
var a = R{2, 1}
<<<<<<< left
=======
var b = R{3, 4}
>>>>>>> right
