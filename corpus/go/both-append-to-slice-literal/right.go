package shop

var steps = []string{
	"build",
	"ship",
}
