module example.test/skiff

require (
	example.test/chart v1.0.0
)

require (
	example.test/buoy v1.0.0 // indirect
	example.test/ferry v0.2.0 // indirect
)
