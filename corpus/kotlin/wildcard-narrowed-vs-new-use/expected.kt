import java.util.UUID

fun id() = UUID.randomUUID()

<<<<<<< left -- pleach: left removed `import java.util.*`, right added a use of `Date`, which may need it
=======
fun now() = Date()
>>>>>>> right
