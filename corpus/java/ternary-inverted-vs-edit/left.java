class Cart {
    int f() {
        return !ok ? cost(2, a) : cost(1, a);
    }
}
