package shop

import java.time.Clock
import java.util.UUID

<<<<<<< left
class Cart(private val clock: Clock) : Thread() {
=======
class Cart(private val clock: Clock) : Exception() {
>>>>>>> right
    val id = UUID.randomUUID()
    var count = 0

    fun add(amount: Int) {
        count += amount
    }

    fun total(): Int {
        return count * 3
    }
}
