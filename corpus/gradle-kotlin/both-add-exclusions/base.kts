configurations {
    all {
        exclude(group = "log4j")
    }
}
