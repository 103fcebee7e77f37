class Names {
    val size = 5
    val prefix = size.toString()
    val name = create()

    fun create(): String {
        return prefix + "name"
    }
}
