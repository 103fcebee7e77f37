class Shop {
    void f(long id, int a) {}
}
