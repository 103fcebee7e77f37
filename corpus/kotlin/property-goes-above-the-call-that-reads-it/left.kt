class Names {
    val size = 5
    val name = create()

    fun create(): String {
        return "name"
    }
}
