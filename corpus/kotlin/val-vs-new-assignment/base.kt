class Tab {
    var title = ""

    fun show() = println(title)
}
