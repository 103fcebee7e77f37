class Cart {
    final int limit = 3;

    void reset() {
        print(1);
    }
}
