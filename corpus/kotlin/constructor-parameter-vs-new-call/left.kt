data class Point(val x: Int, val y: Int)

fun origin() = Point(0, 0)

fun version() = 2
