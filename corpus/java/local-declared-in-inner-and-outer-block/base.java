class Shop {
    void f(boolean on) {
        g(1);
        g(2);
        if (on) {
            g(3);
        }
    }

    void g(int n) {}
}
