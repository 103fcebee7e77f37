val name = "pleach"
println(name)
