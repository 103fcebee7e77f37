<<<<<<< left
fun area(side: Int): Int = compute(side, side, "square")
=======
fun area(side: Int): Int {
    log(side)
    return compute(side, side, "square")
}
>>>>>>> right
