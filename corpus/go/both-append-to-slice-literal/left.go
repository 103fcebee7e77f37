package shop

var steps = []string{
	"build",
	"test",
}
