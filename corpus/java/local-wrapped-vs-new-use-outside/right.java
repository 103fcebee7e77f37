class Shop {
    void f(boolean on) {
        int b = 2;
        g(b);
        g(1);
        g(2);
        g(b + 1);
    }

    void g(int n) {}
}
