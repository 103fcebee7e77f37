class Cart {
    int size;

    void run() {
        print(1);
    }
}
