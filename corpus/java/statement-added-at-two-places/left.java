class Cart {
    void run() {
        open();
        count += step(1);
        read();
        check();
        close();
    }
}
