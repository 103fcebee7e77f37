fun main() {
    repeat(5) { println("hi") }
}
