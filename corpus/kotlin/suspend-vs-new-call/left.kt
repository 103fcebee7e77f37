suspend fun load() = 1

suspend fun first() = load()

fun version() = 2
