interface Shape {
    fun area(): Int
}

fun version() = 2

class Dot : Shape {
    override fun area() = 0
}
