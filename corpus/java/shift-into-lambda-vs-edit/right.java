class Shop {
    void f() {
        g("open", 3);
    }

    void g(String s, int n) {}
}
