package shop

import java.time.Clock
import java.util.UUID

class Cart(private val clock: Clock) {
    val id = UUID.randomUUID()
    var count = 0

    fun add(amount: Int) {
        count += amount
    }

    fun total(): Int {
<<<<<<< left
        return count + 3
=======
        return count * 4
>>>>>>> right
    }
}
