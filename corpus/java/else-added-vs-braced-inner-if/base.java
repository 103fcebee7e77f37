class Cart {
    void run() {
        if (a) {
            send();
        }
    }
}
