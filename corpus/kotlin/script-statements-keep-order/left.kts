val name = "pleach"
println(name)
prepare()
