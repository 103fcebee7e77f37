class Shop {
    void f(boolean on) {
        g("open");
        g("close");
    }

    void g(String s) {}
}
