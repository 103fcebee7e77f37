module example.test/skiff

replace example.test/chart => example.test/fork v1.0.0
