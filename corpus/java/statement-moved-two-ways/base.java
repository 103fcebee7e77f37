class Shop {
    void f() {
        g(1);
        g(2);
        flush("all", 0);
        g(3);
        g(4);
    }

    void g(int n) {}

    void flush(String s, int n) {}
}
