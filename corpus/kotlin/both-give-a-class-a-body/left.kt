data class Point(val x: Int) {
    fun twice() = x * 2
}
