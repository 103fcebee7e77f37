class Shop {
    long f(int a) {
        return 0;
    }
}
