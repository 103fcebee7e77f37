class Shop {
    int f(boolean on) {
        return !on ? 1 : 2;
    }
}
