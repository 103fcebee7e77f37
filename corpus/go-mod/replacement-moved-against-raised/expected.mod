module example.test/skiff

<<<<<<< left
replace example.test/chart => example.test/other v1.0.0
=======
replace example.test/chart => example.test/fork v1.1.0
>>>>>>> right
