@Suppress("unused", "DEPRECATION", "MagicNumber")
fun old() = 1
