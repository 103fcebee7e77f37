class Shop {
    static class Product {
        int price;
    }

    void b() {}

    int c;
<<<<<<< left -- pleach: `Item` is now `Product`
=======
    Item last;
>>>>>>> right
}
