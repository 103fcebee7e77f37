class Cart {
    int size() {
        return 1;
    }

    int twice(int n) {
        int m = n * 2;
        m += size();
        return m;
    }
}
