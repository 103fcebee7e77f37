module example.test/skiff

require example.test/chart v1.0.0
