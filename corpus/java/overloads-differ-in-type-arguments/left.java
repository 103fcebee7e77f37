class Shop {
    void c(java.util.List<String> n) {}

    void a() {}

    void b() {}
}
