class Cart {
    int f() {
        return ok ? cost(1, b) : cost(2, a);
    }
}
