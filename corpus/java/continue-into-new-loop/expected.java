class Cart {
    void run() {
        for (Item item : items) {
            for (int i = 0; i < 3; i++) {
                prepare(item);
<<<<<<< left
=======
                if (item.empty()) continue;
>>>>>>> right
                send(item);
            }
        }
    }
}
