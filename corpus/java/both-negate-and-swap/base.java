class Shop {
    int f(boolean on) {
        if (on) {
            return Math.abs(1);
        } else {
            return Math.abs(2);
        }
    }
}
