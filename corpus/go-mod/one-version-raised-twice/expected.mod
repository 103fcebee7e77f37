module example.test/skiff

<<<<<<< left
require example.test/chart v1.2.0
=======
require example.test/chart v1.10.0
>>>>>>> right
