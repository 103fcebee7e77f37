class Shop {
    boolean f(int a, int b) {
<<<<<<< left
        return a < 9 && a > 0 && b > 0;
=======
        return a > 0 && b > 0 || b == -1;
>>>>>>> right
    }
}
