package p

type T struct {
<<<<<<< left
	New int
=======
>>>>>>> right
	Key string
}
