class Shop {
    void f() {
        g("open", 1);
    }

    void g(String s, int n) {}
}
