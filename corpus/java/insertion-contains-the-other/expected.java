class Shop {
    void f() {
        g("open");
        g("flush");
        g("close");
    }

    void g(String s) {}
}
