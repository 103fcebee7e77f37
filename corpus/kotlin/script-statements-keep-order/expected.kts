val name = "pleach"
println(name)
<<<<<<< left
prepare()
=======
finish(0)
>>>>>>> right
