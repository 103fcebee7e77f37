class Shop {
    int f(int a, int b) {
<<<<<<< left
        return Math.floorDiv(b, a);
=======
        return Math.floorDiv(a, 2);
>>>>>>> right
    }
}
