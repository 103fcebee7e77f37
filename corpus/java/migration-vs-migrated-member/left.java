class CartTest {
    @Test
    void testOne() {
        run(1);
    }
}
