data class Point(val x: Int) {
    fun twice() = x * 2
    val sign = x > 0
}
