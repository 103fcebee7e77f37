enum class Suit { CLUBS, HEARTS, SPADES, DIAMONDS }

fun symbol(suit: Any) = when (suit) {
    Suit.CLUBS -> "c"
    else -> "?"
}
