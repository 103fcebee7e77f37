enum class Suit {
    CLUBS,
    HEARTS;

    fun isRed() = this == HEARTS
}
