class Cart {
    void run() {
        ok = open();
        if (!ok) return;
        log(1);
        ok = send();
        if (!ok) return;
        log(2);
    }
}
