class Shop {
    void f(int a) {}
}
