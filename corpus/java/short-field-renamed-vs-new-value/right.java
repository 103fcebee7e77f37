class Shop {
    int count = 1;

    void f() {}
}
