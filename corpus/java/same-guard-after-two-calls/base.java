class Cart {
    void run() {
        ok = open();
        log(1);
        ok = send();
        log(2);
    }
}
