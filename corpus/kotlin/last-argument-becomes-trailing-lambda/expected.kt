fun retry(times: Int, action: () -> Unit) = times

fun main() {
    println("start")
<<<<<<< left -- pleach: left changed the parameters of `retry`, right added a use of it
=======
    retry(3)
>>>>>>> right
}
