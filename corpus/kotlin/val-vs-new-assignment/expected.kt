class Tab {
    val title = ""

    fun show() = println(title)

    fun rename(text: String) {
<<<<<<< left -- pleach: left forbade writing to `title`, right added a use of it
=======
        title = text
>>>>>>> right
    }
}
