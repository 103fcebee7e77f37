class Shop {
    void b() {
    }
}
