package shop

import java.time.Clock
import java.util.UUID

class Cart(private val clock: Clock) {
    val id = UUID.randomUUID()
    var count = 0
<<<<<<< left
=======

    fun add(amount: Int) {
        count += amount * 2
    }
>>>>>>> right

    fun total(): Int {
        return count * 3
    }
}
