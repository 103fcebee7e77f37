class Shop {
    void f() {
        flush("all", 0);
        g(1);
        g(2);
        g(3);
        g(4);
    }

    void g(int n) {}

    void flush(String s, int n) {}
}
