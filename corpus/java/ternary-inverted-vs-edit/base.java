class Cart {
    int f() {
        return ok ? cost(1, a) : cost(2, a);
    }
}
