class Shop {
    @Deprecated(since = "1")
    void f() {}
}
