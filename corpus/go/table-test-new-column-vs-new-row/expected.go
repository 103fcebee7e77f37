package p

var tests = []struct {
	name string
	want int
	err bool
}{
	{"a", 1, false},
<<<<<<< left -- pleach: the rows would not all have the same number of entries
=======
	{"b", 2},
>>>>>>> right
}
