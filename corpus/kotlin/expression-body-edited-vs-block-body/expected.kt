fun total(
    prices: List<Int>
<<<<<<< left
): Int =
    prices.fold(5) { sum, price -> sum + price }
=======
): Int {
    var all = 0
    for (one in prices) all += one
    return all
}
>>>>>>> right
