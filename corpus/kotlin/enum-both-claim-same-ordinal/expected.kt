<<<<<<< left
enum class Suit { CLUBS, HEARTS, SPADES, DIAMONDS }
=======
enum class Suit { CLUBS, HEARTS, SPADES, JOKER }
>>>>>>> right

fun symbol(suit: Any) = when (suit) {
    Suit.CLUBS -> "c"
    else -> "?"
}
