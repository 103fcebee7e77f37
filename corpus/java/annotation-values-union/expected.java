class Shop {
    @Deprecated(since = "2", forRemoval = true)
    void f() {}
}
