class Suite {
    fun old() {}
}
