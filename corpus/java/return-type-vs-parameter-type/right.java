class Shop {
    int f(long a) {
        return 0;
    }
}
