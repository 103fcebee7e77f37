class Shop {
    void a() {
    }
}
