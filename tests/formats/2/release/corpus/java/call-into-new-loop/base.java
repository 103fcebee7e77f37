class Cart {
    void run() {
        prepare(item);
        send(item);
    }
}
