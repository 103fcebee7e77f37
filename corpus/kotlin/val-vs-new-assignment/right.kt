class Tab {
    var title = ""

    fun show() = println(title)

    fun rename(text: String) {
        title = text
    }
}
