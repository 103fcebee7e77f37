package shop

var rows = []row{
	{"a", 1},
	{"b", 2},
}
