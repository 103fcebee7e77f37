apply(plugin = "java")
apply(plugin = "jacoco")

version = "1.0"
