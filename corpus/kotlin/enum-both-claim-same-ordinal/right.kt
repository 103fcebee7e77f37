enum class Suit { CLUBS, HEARTS, SPADES, JOKER }

fun symbol(suit: Any) = when (suit) {
    Suit.CLUBS -> "c"
    else -> "?"
}
