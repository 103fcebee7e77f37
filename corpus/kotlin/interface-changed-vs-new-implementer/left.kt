interface Shape {
    fun area(): Int
    fun sides(): Int
}

fun version() = 2
