class Shop {
    void f(int a, long id) {}
}
