class Shop {
    int f(boolean b) {
        int n = 0;
        if (b) {
            n = 1;
        } else {
<<<<<<< left
            n = 2;
=======
            n = 3;
>>>>>>> right
        }
        return n;
    }
}
