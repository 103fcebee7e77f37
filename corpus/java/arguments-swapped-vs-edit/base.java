class Shop {
    int f(int a, int b) {
        return Math.floorDiv(a, b);
    }
}
