class Shop {
    int f( {
        g(1);
        g(2);
        return 1;
    }

    void g(int n) {}

    int b;
}
