apply(plugin = "java")
apply(plugin = "idea")

version = "1.0"
