fun open(host: String, port: Int = 80, secure: Boolean = false, retries: Int = 0) = host

fun main() {
    open(
        retries = 1,
        host = "example.org",
        port = 8080
    )
}
