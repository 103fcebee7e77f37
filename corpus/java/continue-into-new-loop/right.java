class Cart {
    void run() {
        for (Item item : items) {
            prepare(item);
            if (item.empty()) continue;
            send(item);
        }
    }
}
