class Shop {
    void f(boolean on) {
        if (on) g("open", 3);
    }

    void g(String s, int n) {}
}
