import java.util.*

fun id() = UUID.randomUUID()

fun now() = Date()
