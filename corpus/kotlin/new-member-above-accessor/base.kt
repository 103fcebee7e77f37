class Box {
    val size: Int = 3
}
