package p

type T interface {
<<<<<<< left
	Writer
=======
	Seeker
>>>>>>> right
	Close() error
}
