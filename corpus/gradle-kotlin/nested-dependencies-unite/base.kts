subprojects {
    dependencies {
        api("a.b:one:1.0")
    }
}
