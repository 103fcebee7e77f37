class Shop {
    void b() {}

    Runnable r() {
        return null;
    }
}
