class Shop {
    void f() {}
}
