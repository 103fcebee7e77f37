class Shop {
    void f(boolean on) {
        g("open");
    }

    void g(String s) {}
}
