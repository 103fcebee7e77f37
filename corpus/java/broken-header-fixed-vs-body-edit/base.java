class Shop {
    int f( {
        g(1);
        g(2);
        return 0;
    }

    void g(int n) {}
}
