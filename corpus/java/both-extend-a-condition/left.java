class Shop {
    boolean f(int a, int b) {
        return a < 9 && a > 0 && b > 0;
    }
}
