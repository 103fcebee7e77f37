class Cart {
    void run() {
        for (Item item : items) {
            for (int i = 0; i < 3; i++) {
                prepare(item);
<<<<<<< left -- pleach: right added `continue;`, left put it in another loop
=======
                if (item.empty()) continue;
>>>>>>> right
                send(item);
            }
        }
    }
}
