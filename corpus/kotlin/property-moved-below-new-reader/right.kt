class Box {
    val width = 3
    val label = "box"
    val area = width * width
    val colour = "red"
    val weight = 10
}
