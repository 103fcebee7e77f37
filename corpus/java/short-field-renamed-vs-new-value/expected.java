class Shop {
    int total = 1;

    void f() {}
}
