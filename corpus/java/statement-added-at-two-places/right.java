class Cart {
    void run() {
        open();
        read();
        check();
        count += step(1);
        close();
    }
}
