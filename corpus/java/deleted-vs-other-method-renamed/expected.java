class Cart {
    int size;

    void start() {
        print(1);
    }
}
