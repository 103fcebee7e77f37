class Names {
    val size = 5
    val prefix = size.toString()

    fun create(): String {
        return prefix + "name"
    }
}
