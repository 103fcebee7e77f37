class Cart {
    List<String> items;

    int size() {
        return items.size();
    }

    void show() {
        print("cart");
<<<<<<< left
=======
        print(items.length);
>>>>>>> right
    }
}
