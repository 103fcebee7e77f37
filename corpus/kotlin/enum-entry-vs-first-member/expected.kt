enum class Suit {
    CLUBS,
    HEARTS,
    SPADES;

    fun isRed() = this == HEARTS
}
