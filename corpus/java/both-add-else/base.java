class Shop {
    int f(boolean b) {
        int n = 0;
        if (b) {
            n = 1;
        }
        return n;
    }
}
