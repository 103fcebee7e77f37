data class Point(val x: Int)
