class Shop {
    static int unit() {
        return 1;
    }

    void b() {}

    int g() {
<<<<<<< left -- pleach: `one` is now `unit`
        return 0;
=======
        return Shop.one();
>>>>>>> right
    }
}
