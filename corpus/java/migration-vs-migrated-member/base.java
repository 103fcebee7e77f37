class CartTest extends TestCase {
    void testOne() {
        run(1);
    }
}
