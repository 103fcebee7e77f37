class Shop {
    static int one() {
        return 1;
    }

    void b() {}

    int g() {
        return Shop.one();
    }
}
