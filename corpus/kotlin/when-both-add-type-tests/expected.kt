enum class Suit { CLUBS, HEARTS, SPADES }

fun symbol(suit: Any) = when (suit) {
    Suit.CLUBS -> "c"
<<<<<<< left
    is Number -> "n"
=======
    is Comparable<*> -> "o"
>>>>>>> right
    else -> "?"
}
