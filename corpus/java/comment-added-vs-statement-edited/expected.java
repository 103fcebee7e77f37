class Shop {
    int f() {
        // Never negative.
        return Math.abs(1);
    }
}
