@Suppress("unused", "MagicNumber")
fun old() = 1
