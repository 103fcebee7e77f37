class Shop {
    void f(boolean on) {
        g("open");
        if (on) {
            g("close");
        }
    }

    void g(String s) {}
}
