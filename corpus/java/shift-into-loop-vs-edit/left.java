class Shop {
    void f() {
        for (int i = 0; i < 3; i++) {
            g("open", 1);
        }
        g("close", 2);
    }

    void g(String s, int n) {}
}
