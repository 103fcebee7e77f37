module example.test/skiff

require (
	example.test/chart v1.0.0
<<<<<<< left -- pleach: `example.test/ferry` would be declared twice
	example.test/ferry v0.3.0
=======
>>>>>>> right
)

require (
	example.test/buoy v1.0.0 // indirect
<<<<<<< left -- pleach: `example.test/ferry` would be declared twice
=======
	example.test/ferry v0.2.0 // indirect
>>>>>>> right
)
