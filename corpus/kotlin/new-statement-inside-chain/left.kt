fun main() {
    builder.open()
    log()
}
