class Shop {
    void f(boolean on) {
        g(1);
        g(2);
        if (on) {
            int n = 3;
            g(n);
        }
    }

    void g(int n) {}
}
