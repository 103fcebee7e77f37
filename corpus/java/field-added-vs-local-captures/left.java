class Shop {
    int size;

    int f() {
        int size = 1;
        g(size);
        g(2);
        g(3);
        return 0;
    }

    void g(int n) {}
}
