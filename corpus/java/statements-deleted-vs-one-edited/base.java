class Shop {
    void f() {
        int n = 1;
        f(n);
    }

    void f(int n) {}
}
