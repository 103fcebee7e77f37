class Cart {
    static int twice(int n) {
        int m = n * 2;
        return m;
    }
}
