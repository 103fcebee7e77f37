package shop

var names = [4]string{
	"a",
	"beta",
	"c",
	"d",
}
