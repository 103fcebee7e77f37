class Shop {
    void a() {}

    void b() {}

    void c(java.util.List<Long> m) {}
}
