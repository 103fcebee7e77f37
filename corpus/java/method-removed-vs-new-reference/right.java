class Shop {
    void a() {}

    void b() {}

    Runnable r() {
        return this::a;
    }
}
