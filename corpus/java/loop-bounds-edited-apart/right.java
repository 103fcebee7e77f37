class Shop {
    void f(int n) {
        for (int i = 0; i < n; i++) f(i - 1);
    }
}
