class Cart {
    private final int limit = 3;

    void show() {
        print("cart");
        print(limit);
    }
}
