class Suite {
    fun helper() = 1

    fun old() {}
}
