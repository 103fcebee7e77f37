package shop

var steps = []string{
	"build",
<<<<<<< left
	"test",
=======
	"ship",
>>>>>>> right
}
