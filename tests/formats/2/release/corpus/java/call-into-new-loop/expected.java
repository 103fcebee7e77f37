class Cart {
    void run() {
        for (int i = 0; i < 3; i++) {
            prepare(item);
            log(item);
            send(item);
        }
    }
}
