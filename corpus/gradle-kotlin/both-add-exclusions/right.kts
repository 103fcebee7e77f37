configurations {
    all {
        exclude(group = "log4j")
        exclude(module = "jna")
    }
}
