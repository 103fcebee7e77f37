<<<<<<< left -- pleach: the result would not parse: syntax error at `#!/usr/bin/env kotlin…`
// Licensed under the MIT licence.

=======
#!/usr/bin/env kotlin
>>>>>>> right
val name = "pleach"
println(name)
