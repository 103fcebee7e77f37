fun span(to: Int, from: Int) = to - from

fun day() = span(24, 0)

fun version() = 2

<<<<<<< left -- pleach: left reordered the parameters or fields of `span`, right added a use of it
=======
fun hour() = span(0, 60)
>>>>>>> right
