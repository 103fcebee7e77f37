package p

var tests = []struct {
	name string
	want int
	err bool
}{
	{"a", 1, false},
<<<<<<< left
=======
	{"b", 2},
>>>>>>> right
}
