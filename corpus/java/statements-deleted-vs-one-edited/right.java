class Shop {
    void f() {
        int n = 1;
        f(n + 1);
    }

    void f(int n) {}
}
