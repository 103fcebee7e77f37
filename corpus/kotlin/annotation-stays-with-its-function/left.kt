class Suite {
    @Test
    fun old() {}
}
