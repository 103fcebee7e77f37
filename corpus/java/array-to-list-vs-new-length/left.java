class Cart {
    List<String> items;

    int size() {
        return items.size();
    }

    void show() {
        print("cart");
    }
}
