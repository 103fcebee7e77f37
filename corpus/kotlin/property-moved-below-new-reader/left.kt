class Box {
    val label = "box"
    val colour = "red"
    val weight = 10
    val width = 3
}
