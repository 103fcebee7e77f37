class CartTest {
    void start() {
    }

    void run() {
        print(1);
        start();
    }
}
