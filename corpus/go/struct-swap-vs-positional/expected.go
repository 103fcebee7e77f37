package p

type R struct {
	H int
	W int
}
var a = R{2, 1}
<<<<<<< left -- pleach: left reordered the parameters or fields of `R`, right added a use of it
=======
var b = R{3, 4}
>>>>>>> right
