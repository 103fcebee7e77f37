version = "1.0"

dependencies {
    api("a.b:one:1.0")
    api("a.b:two:2.0")
}
