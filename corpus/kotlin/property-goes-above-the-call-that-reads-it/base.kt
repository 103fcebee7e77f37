class Names {
    val size = 5

    fun create(): String {
        return "name"
    }
}
