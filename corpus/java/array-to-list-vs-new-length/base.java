class Cart {
    String[] items;

    int size() {
        return items.length;
    }

    void show() {
        print("cart");
    }
}
