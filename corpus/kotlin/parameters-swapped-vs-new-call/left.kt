fun span(to: Int, from: Int) = to - from

fun day() = span(24, 0)

fun version() = 2
