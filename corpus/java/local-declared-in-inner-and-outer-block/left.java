class Shop {
    void f(boolean on) {
        int n = 1;
        g(n);
        g(2);
        if (on) {
            g(3);
        }
    }

    void g(int n) {}
}
