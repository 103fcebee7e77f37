class CartTest extends TestCase {
    void run() {
        start();
        assertEquals(1, 2);
    }
}
