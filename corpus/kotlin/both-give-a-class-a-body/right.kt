data class Point(val x: Int) {
    val sign = x > 0
}
