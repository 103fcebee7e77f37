class Shop {
    void f(int a) {
        int b = 2;
        g(1);
        g(2 * b);
        g(3);
        g(4);
        g(b);
    }

    void g(int n) {}
}
