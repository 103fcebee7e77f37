fun show(code: Int) {
    when (code) {
        1 -> println("one")
        2 -> println("two")
    }
}
