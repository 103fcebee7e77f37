class Shop {
    void f() {
        g("open");
        g("close");
    }

    void g(String s) {}
}
