package shop

import java.time.Clock
import java.util.UUID

<<<<<<< left -- pleach: `owner` would be declared twice
class Cart(private val clock: Clock, val owner: String) {
=======
class Cart(private val clock: Clock) {
>>>>>>> right
    val id = UUID.randomUUID()
    var count = 0

    fun add(amount: Int) {
        count += amount
    }

    fun total(): Int {
        return count * 3
    }
<<<<<<< left -- pleach: `owner` would be declared twice
=======

    val owner = "nobody"
>>>>>>> right
}
