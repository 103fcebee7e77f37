data class Point(val x: Int)

fun origin() = Point(0)

fun version() = 2
