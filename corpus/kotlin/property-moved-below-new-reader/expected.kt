class Box {
    val label = "box"
<<<<<<< left -- pleach: left moved down the declaration of `width`, right added a use of it
=======
    val area = width * width
>>>>>>> right
    val colour = "red"
    val weight = 10
    val width = 3
}
