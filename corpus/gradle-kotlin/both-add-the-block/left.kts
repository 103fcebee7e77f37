version = "1.0"

dependencies {
    api("a.b:one:1.0")
}
