package p

type A struct {
<<<<<<< left
	log.Logger
=======
>>>>>>> right
	n int
<<<<<<< left
=======
	*slog.Logger
>>>>>>> right
}
