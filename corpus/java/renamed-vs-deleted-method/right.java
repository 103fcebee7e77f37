class Cart {
    void run() {
        print(1);
    }
}
