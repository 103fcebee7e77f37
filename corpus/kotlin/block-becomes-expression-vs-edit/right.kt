fun area(side: Int): Int {
    return compute(side, side, "tile")
}
