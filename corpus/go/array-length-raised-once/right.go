package shop

var names = [3]string{
	"a",
	"beta",
	"c",
}
