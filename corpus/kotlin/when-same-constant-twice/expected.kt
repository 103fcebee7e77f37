enum class Suit { CLUBS, HEARTS, SPADES }

fun symbol(suit: Any) = when (suit) {
<<<<<<< left -- pleach: `Suit.HEARTS` would be declared twice
    Suit.HEARTS -> "h"
=======
>>>>>>> right
    Suit.CLUBS -> "c"
<<<<<<< left -- pleach: `Suit.HEARTS` would be declared twice
=======
    Suit.HEARTS, Suit.SPADES -> "x"
>>>>>>> right
    else -> "?"
}
