fun open(host: String, port: Int = 80, secure: Boolean = false, retries: Int = 0) = host

fun main() {
    open(
<<<<<<< left -- pleach: both sides added `main().retries`, differently: left has `retries = 1`, right `retries = 2`
        retries = 1,
=======
        retries = 2,
>>>>>>> right
        host = "example.org",
        port = 8080
    )
}
