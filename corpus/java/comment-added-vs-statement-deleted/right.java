class Shop {
    void f() {
        f();
    }
}
