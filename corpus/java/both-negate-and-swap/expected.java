class Shop {
    int f(boolean on) {
        if (!on) {
<<<<<<< left
            return Math.abs(2);
=======
            return Math.negateExact(1);
>>>>>>> right
        } else {
            return Math.abs(1);
        }
    }
}
