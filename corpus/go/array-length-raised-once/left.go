package shop

var names = [4]string{
	"a",
	"b",
	"c",
	"d",
}
