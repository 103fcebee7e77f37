class Shop {
    void f(boolean on) {
        if (on) g("open", 1);
    }

    void g(String s, int n) {}
}
