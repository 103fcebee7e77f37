class Shop {
    @Deprecated(since = "2")
    void f() {}
}
