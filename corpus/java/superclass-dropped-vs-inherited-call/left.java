class CartTest {
    void run() {
        start();
    }
}
