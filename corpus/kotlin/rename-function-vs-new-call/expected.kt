package shop

import java.time.Clock
import java.util.UUID

class Cart(private val clock: Clock) {
    val id = UUID.randomUUID()
    var count = 0

    fun put(amount: Int) {
        count += amount
    }

    fun total(): Int {
        return count * 3
    }

<<<<<<< left -- pleach: `add` is now `put`
=======
    fun addOne() = add(1)
>>>>>>> right
}
