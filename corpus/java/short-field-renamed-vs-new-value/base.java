class Shop {
    int count = 0;

    void f() {}
}
