fun total(
    prices: List<Int>
): Int =
    prices.fold(5) { sum, price -> sum + price }
