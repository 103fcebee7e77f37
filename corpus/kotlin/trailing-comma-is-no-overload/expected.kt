package shop

import java.time.Clock
import java.util.UUID

class Cart(private val clock: Clock) {
    val id = UUID.randomUUID()
    var count = 0

<<<<<<< left -- pleach: both sides added `fun scale(by: Int) = count * by`, differently: left has `fun scale(by: Int) = count * by`, right `fun scale(…`
    fun scale(by: Int) = count * by
=======
    fun scale(
        by: Int,
    ) = count / by
>>>>>>> right

    fun add(amount: Int) {
        count += amount
    }

    fun total(): Int {
        return count * 3
    }
}
