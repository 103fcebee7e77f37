class Tab {
    val title = ""

    fun show() = println(title)
}
