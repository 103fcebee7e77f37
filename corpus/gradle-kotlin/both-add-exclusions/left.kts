configurations {
    all {
        exclude(group = "log4j")
        exclude(group = "asm")
    }
}
