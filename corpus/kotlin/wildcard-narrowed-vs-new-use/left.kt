import java.util.UUID

fun id() = UUID.randomUUID()
