module example.test/skiff

go 1.24

require (
	example.test/chart v1.0.0
	example.test/ferry v0.2.0
	example.test/tide v0.3.0
)
