class Shop {
    void f() {
    }

    void f(int n) {}
}
