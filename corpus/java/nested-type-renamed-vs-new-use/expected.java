class Shop {
    static class Product {
        int price;
    }

    void b() {}

    int c;
<<<<<<< left
=======
    Item last;
>>>>>>> right
}
