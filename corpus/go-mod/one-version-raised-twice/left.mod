module example.test/skiff

require example.test/chart v1.2.0
