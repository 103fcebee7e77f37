fun open(host: String, port: Int = 80, tls: Boolean = false, retries: Int = 0) = host

fun main() {
    open(
        host = "example.org",
        port = 8080
    )
<<<<<<< left -- pleach: left changed the parameters of `open`, right added a use of it
=======
    open("example.com", secure = true)
>>>>>>> right
}
