class Shop {
    int f(int a, int b) {
        return Math.max(a, 1);
    }
}
