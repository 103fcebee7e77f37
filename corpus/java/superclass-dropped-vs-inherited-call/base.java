class CartTest extends TestCase {
    void run() {
        start();
    }
}
