class Shop {
    int total = 0;

    void f() {}
}
