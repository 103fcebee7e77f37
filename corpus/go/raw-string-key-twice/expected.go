package shop

var m = map[string]int{
<<<<<<< left
	"c": 7,
=======
>>>>>>> right
	"a": 1,
	"b": 2,
<<<<<<< left
=======
	`c`: 9,
>>>>>>> right
}
