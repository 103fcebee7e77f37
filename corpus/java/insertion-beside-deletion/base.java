class Shop {
    void f() {
        g("open");
        g("lock");
        g("close");
    }

    void g(String s) {}
}
