class Shop {
    int f() {
        return Math.max(1, 3);
    }
}
