package shop

import java.time.Clock
import java.time.Duration as Span
import java.time.Instant
import java.util.UUID

class Cart(private val clock: Clock) {
    val id = UUID.randomUUID()
    var count = 0

    fun add(amount: Int) {
        count += amount
    }

    fun total(): Int {
        return count * 3
    }
}
