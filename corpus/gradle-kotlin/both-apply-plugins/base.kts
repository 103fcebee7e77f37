apply(plugin = "java")

version = "1.0"
