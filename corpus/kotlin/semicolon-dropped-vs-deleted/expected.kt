fun main() {
    close()
}
