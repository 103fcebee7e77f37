class Shop {
    void f() {
        g("open", 1);
        g("close", 2);
    }

    void g(String s, int n) {}
}
