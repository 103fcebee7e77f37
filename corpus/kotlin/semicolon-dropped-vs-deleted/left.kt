fun main() {
    open()
    close()
}
