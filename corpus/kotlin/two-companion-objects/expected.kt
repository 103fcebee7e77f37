package shop

import java.time.Clock
import java.util.UUID

class Cart(private val clock: Clock) {
    val id = UUID.randomUUID()
    var count = 0

<<<<<<< left -- pleach: both sides added `companion object Factory`, differently: left has `companion object Factory`, right `companion object Limits`
    companion object Factory
=======
    companion object Limits
>>>>>>> right

    fun add(amount: Int) {
        count += amount
    }

    fun total(): Int {
        return count * 3
    }
}
