class Shop {
    boolean f(int a, int b) {
        return Math.max(-a, b) > 0;
    }
}
