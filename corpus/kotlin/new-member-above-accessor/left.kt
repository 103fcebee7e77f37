class Box {
    val size: Int = 3
    val name = "box"
}
