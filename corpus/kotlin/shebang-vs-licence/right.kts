#!/usr/bin/env kotlin
val name = "pleach"
println(name)
