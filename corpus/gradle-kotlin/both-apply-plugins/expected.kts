apply(plugin = "java")
apply(plugin = "jacoco")
apply(plugin = "idea")

version = "1.0"
