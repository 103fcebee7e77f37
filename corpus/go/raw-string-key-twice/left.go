package shop

var m = map[string]int{
	"c": 7,
	"a": 1,
	"b": 2,
}
