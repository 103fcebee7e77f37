class Shop {
    int f(int n) {
        if (n > 1) return 2;
        return 0;
    }
}
