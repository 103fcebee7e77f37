class Shop {
    void f() {
        h(2);
        g("open", 1);
    }

    void g(String s, int n) {}

    void h(int n) {}
}
