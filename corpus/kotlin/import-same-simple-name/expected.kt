package shop

<<<<<<< left -- pleach: `Date` would be declared twice
import java.sql.Date
=======
>>>>>>> right
import java.time.Clock
import java.util.UUID
<<<<<<< left -- pleach: `Date` would be declared twice
=======
import kotlin.js.Date
>>>>>>> right

class Cart(private val clock: Clock) {
    val id = UUID.randomUUID()
    var count = 0

    fun add(amount: Int) {
        count += amount
    }

    fun total(): Int {
        return count * 3
    }
}
