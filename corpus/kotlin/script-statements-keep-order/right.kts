val name = "pleach"
println(name)
finish(0)
