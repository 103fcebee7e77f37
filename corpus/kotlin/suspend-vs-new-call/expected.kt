suspend fun load() = 1

suspend fun first() = load()

fun version() = 2

<<<<<<< left -- pleach: left changed the declaration of `load`, right added a use of it
=======
fun second() = load() + 1
>>>>>>> right
