class Cart {
    private int limit = 3;

    void show() {
        print("cart");
    }
}
