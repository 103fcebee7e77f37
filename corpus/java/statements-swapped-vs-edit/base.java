class Shop {
    void f() {
        g("open", 1);
        h(2);
    }

    void g(String s, int n) {}

    void h(int n) {}
}
