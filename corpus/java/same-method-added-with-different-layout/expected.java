class Shop {
    int c() { return 1; }

    void a() {}

    void b() {}
}
