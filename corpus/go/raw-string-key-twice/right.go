package shop

var m = map[string]int{
	"a": 1,
	"b": 2,
	`c`: 9,
}
