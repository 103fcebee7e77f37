class Shop {
    void f(boolean on) {
        g("open", 1);
        g("close", 3);
    }

    void g(String s, int n) {}
}
