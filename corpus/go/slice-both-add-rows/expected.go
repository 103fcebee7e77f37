package shop

var rows = []row{
	{"z", 0},
	{"a", 1},
	{"b", 2},
	{"c", 3},
}
