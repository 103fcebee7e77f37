fun load() = 1

fun first() = load()

fun version() = 2
