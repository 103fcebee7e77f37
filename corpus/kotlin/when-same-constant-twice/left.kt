enum class Suit { CLUBS, HEARTS, SPADES }

fun symbol(suit: Any) = when (suit) {
    Suit.HEARTS -> "h"
    Suit.CLUBS -> "c"
    else -> "?"
}
