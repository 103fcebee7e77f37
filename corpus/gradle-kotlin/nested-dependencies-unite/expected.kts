subprojects {
    dependencies {
        api("a.b:one:1.0")
        api("a.b:two:2.0")
        api("a.b:zero:3.5")
    }
}
