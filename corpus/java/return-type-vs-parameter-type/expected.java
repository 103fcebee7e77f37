class Shop {
    long f(long a) {
        return 0;
    }
}
