class Shop {
    int f(int n) {
        if (n > 0) return 1;
        return 0;
    }
}
