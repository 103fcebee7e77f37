class CartTest {
    @Test
    void testOne() {
        run(1);
    }

    @Test
    void testTwo() {
        run(2);
    }
}
