class Shop {
    boolean f(int a, int b) {
        return Math.max(-a, 2) > 0;
    }
}
