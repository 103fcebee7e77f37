class Shop {
    void a() {}

    void b() {}
}
