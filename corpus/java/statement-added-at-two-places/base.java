class Cart {
    void run() {
        open();
        read();
        check();
        close();
    }
}
