package main

type Log struct{}

type P struct {
	x int
<<<<<<< left -- pleach: `Log` would be declared twice
	Log
=======
	Log *Log
>>>>>>> right
}

func main() {}
