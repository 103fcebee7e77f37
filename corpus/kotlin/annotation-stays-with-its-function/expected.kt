class Suite {
    fun helper() = 1

    @Test
    fun old() {}
}
