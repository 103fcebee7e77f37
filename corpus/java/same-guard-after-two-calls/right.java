class Cart {
    void run() {
        ok = open();
        log(1);
        ok = send();
        if (!ok) return;
        log(2);
    }
}
