class Shop {
    int size;

    int f() {
        g(1);
        g(2);
        g(3);
        return 0;
    }

    void g(int n) {}
}
