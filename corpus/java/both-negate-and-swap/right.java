class Shop {
    int f(boolean on) {
        if (on) {
            return Math.negateExact(1);
        } else {
            return Math.abs(2);
        }
    }
}
