fun main() {
    builder.open()
        .flush()
}
