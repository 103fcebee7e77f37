fun main() {
    builder.open()
        .flush()
    log()
}
