class Shop {
    @Deprecated(since = "1", forRemoval = true)
    void f() {}
}
