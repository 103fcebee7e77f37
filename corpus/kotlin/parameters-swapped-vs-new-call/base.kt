fun span(from: Int, to: Int) = to - from

fun day() = span(0, 24)

fun version() = 2
