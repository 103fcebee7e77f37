class Shop {
    int f(int n) {
        if (n > 0) return 2;
        return 0;
    }
}
