#!/usr/bin/env kotlin
// Licensed under the MIT licence.

val name = "pleach"
println(name)
