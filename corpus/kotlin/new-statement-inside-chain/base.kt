fun main() {
    builder.open()
}
