class Shop {
    int f(int a, int b) {
<<<<<<< left
        return Math.floorDiv(2, a);
=======
        return Math.floorDiv(2);
>>>>>>> right
    }
}
