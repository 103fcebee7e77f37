package main

type Log struct{}

type P struct {
	x int
<<<<<<< left
	Log
=======
	Log *Log
>>>>>>> right
}

func main() {}
