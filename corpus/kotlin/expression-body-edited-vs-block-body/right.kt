fun total(
    prices: List<Int>
): Int {
    var all = 0
    for (one in prices) all += one
    return all
}
