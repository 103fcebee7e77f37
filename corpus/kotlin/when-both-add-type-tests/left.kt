enum class Suit { CLUBS, HEARTS, SPADES }

fun symbol(suit: Any) = when (suit) {
    Suit.CLUBS -> "c"
    is Number -> "n"
    else -> "?"
}
