class Cart {
    void run() {
        if (a) {
            if (b) send();
        } else {
            skip();
        }
    }
}
