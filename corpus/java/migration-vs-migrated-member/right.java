class CartTest extends TestCase {
    void testOne() {
        run(1);
    }

    @Test
    void testTwo() {
        run(2);
    }
}
