package p

type A struct {
<<<<<<< left -- pleach: `Logger` would be declared twice
	log.Logger
=======
>>>>>>> right
	n int
<<<<<<< left -- pleach: `Logger` would be declared twice
=======
	*slog.Logger
>>>>>>> right
}
