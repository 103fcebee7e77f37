interface Shape {
    fun area(): Int
<<<<<<< left -- pleach: `Dot` would not implement `sides()`
    fun sides(): Int
=======
>>>>>>> right
}

fun version() = 2

<<<<<<< left -- pleach: `Dot` would not implement `sides()`
=======
class Dot : Shape {
    override fun area() = 0
}
>>>>>>> right
