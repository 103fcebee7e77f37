class Cart {
    void run() {
        for (Item item : items) {
            prepare(item);
            send(item);
        }
    }
}
