class Shop {
    int f(int a) {
        return 0;
    }
}
