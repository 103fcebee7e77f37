class Shop {
    int f() {
        return Math.max(/* floor */ 1, 2);
    }
}
