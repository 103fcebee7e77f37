class Shop {
    void f(int n) {
        for (int i = 1; i < n; i++) f(i - 1);
    }
}
