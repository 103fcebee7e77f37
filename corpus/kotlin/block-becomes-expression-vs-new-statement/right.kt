fun area(side: Int): Int {
    log(side)
    return compute(side, side, "square")
}
