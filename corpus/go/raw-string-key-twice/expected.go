package shop

var m = map[string]int{
<<<<<<< left -- pleach: `c` would be there twice
	"c": 7,
=======
>>>>>>> right
	"a": 1,
	"b": 2,
<<<<<<< left -- pleach: `c` would be there twice
=======
	`c`: 9,
>>>>>>> right
}
