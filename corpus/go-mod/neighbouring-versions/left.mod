module example.test/skiff

require (
	example.test/chart v1.1.0
	example.test/tide v0.3.0
)

require (
	example.test/buoy v1.0.1 // indirect
	example.test/rope v2.0.0+incompatible // indirect
)
