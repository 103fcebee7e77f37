class Cart {
    List<String> items;

    int size() {
        return items.size();
    }

    void show() {
        print("cart");
<<<<<<< left -- pleach: left changed the declaration of `items`, right added a use of it
=======
        print(items.length);
>>>>>>> right
    }
}
