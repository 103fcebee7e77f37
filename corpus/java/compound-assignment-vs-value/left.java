class Shop {
    int total;

    void f(int n) {
        total -= n;
    }
}
