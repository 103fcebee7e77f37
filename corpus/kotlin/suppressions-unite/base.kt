@Suppress("unused")
fun old() = 1
