version = "1.0"

dependencies {
    api("a.b:two:2.0")
}
