class Cart {
    int f() {
<<<<<<< left
        return !ok ? cost(2, a) : cost(1, a);
=======
        return ok ? cost(1, b) : cost(2, a);
>>>>>>> right
    }
}
