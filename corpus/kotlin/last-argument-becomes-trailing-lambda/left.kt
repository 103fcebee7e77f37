fun retry(times: Int, action: () -> Unit) = times

fun main() {
    println("start")
}
