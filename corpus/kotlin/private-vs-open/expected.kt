package shop

import java.time.Clock
import java.util.UUID

class Cart(private val clock: Clock) {
    val id = UUID.randomUUID()
    var count = 0

<<<<<<< left
    private fun add(amount: Int) {
=======
    open fun add(amount: Int) {
>>>>>>> right
        count += amount
    }

    fun total(): Int {
        return count * 3
    }
}
