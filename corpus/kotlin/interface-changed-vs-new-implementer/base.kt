interface Shape {
    fun area(): Int
}

fun version() = 2
