class Shop {
    int f(int n) {
        if (n > 1) return 1;
        return 0;
    }
}
