enum class Suit {
    CLUBS,
    HEARTS,
    SPADES
}
