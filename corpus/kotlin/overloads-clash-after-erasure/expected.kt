package shop

import java.time.Clock
import java.util.UUID

class Cart(private val clock: Clock) {
    val id = UUID.randomUUID()
    var count = 0

<<<<<<< left -- pleach: both sides added `fun addAll(amounts: List<Int>) {}`, differently: left has `fun addAll(amounts: List<Int>) {}`, right `fun addAll(names: List<String>) {}`
    fun addAll(amounts: List<Int>) {}
=======
    fun addAll(names: List<String>) {}
>>>>>>> right

    fun add(amount: Int) {
        count += amount
    }

    fun total(): Int {
        return count * 3
    }
}
