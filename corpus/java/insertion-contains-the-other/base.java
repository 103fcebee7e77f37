class Shop {
    void f() {
        g("open");
    }

    void g(String s) {}
}
