fun retry(times: Int) = times

fun main() {
    println("start")
}
