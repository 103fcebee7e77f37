class Shop {
    void f() {
        g("open");
        g("flush");
    }

    void g(String s) {}
}
