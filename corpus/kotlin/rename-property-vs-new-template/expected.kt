package shop

import java.time.Clock
import java.util.UUID

class Cart(private val clock: Clock) {
    val key = UUID.randomUUID()
    var count = 0

    fun add(amount: Int) {
        count += amount
    }

    fun total(): Int {
        return count * 3
    }

<<<<<<< left -- pleach: `id` is now `key`
=======
    override fun toString() = "Cart $id"
>>>>>>> right
}
