class Shop {
    void f() {
        g("open", 3);
        h(2);
    }

    void g(String s, int n) {}

    void h(int n) {}
}
