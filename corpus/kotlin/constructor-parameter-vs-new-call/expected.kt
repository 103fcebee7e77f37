data class Point(val x: Int, val y: Int)

fun origin() = Point(0, 0)

fun version() = 2

<<<<<<< left -- pleach: left changed the parameters of `Point`, right added a use of it
=======
fun unit() = Point(1)
>>>>>>> right
