class Box {
    val width = 3
    val label = "box"
    val colour = "red"
    val weight = 10
}
