module example.test/skiff

replace example.test/chart => example.test/other v1.0.0
