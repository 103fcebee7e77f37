fun total(
    prices: List<Int>
): Int =
    prices.fold(0) { sum, price -> sum + price }
