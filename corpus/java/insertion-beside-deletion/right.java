class Shop {
    void f() {
        g("open");
        g("lock");
        f();
        g("close");
    }

    void g(String s) {}
}
