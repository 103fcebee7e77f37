class Shop {
    void f(int a) {
        g(1);
        g(2);
        g(3);
        g(4);
        int b = 2;
        g(b);
    }

    void g(int n) {}
}
