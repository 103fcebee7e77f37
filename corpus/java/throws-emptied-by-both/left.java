class Shop {
    void f() throws InterruptedException {}
}
