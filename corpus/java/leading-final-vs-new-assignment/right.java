class Cart {
    int limit = 3;

    void reset() {
        print(1);
        limit = 0;
    }
}
