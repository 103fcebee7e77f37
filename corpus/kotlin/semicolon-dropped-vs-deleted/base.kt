fun main() {
    open();
    close()
}
