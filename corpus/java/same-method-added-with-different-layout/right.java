class Shop {
    void a() {}

    void b() {}

    int c() {
        return 1;
    }
}
