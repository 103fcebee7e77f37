import java.util.*

fun id() = UUID.randomUUID()
