@Suppress("unused", "DEPRECATION")
fun old() = 1
