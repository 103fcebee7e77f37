class Shop {
    int f() {
        return Math.abs(0);
    }
}
