class Shop {
    @Deprecated
    void f() {}
}
