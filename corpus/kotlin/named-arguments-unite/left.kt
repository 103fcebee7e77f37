fun open(host: String, port: Int = 80, secure: Boolean = false, retries: Int = 0) = host

fun main() {
    open(
        host = "example.org",
        port = 8080,
        secure = true
    )
}
