class Shop {
    void g() {}
}
