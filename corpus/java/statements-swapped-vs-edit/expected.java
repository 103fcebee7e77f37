class Shop {
    void f() {
        h(2);
        g("open", 3);
    }

    void g(String s, int n) {}

    void h(int n) {}
}
