enum class Suit {
    CLUBS,
    HEARTS
}
