class CartTest extends TestCase {
    void start() {
    }

    void run() {
        print(1);
        start();
    }
}
