class Shop {
    static int unit() {
        return 1;
    }

    void b() {}

    int g() {
        return 0;
    }
}
