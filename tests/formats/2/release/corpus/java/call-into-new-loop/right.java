class Cart {
    void run() {
        prepare(item);
        log(item);
        send(item);
    }
}
