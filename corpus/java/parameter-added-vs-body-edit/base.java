class Shop {
    int f(int a) {
        return Math.max(a, 1);
    }
}
