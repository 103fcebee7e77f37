module example.test/skiff

require example.test/chart v1.10.0
