class Shop {
    int f(boolean on) {
<<<<<<< left
        if (!on) {
            return Math.abs(2);
        } else {
            return Math.abs(1);
=======
        if (on) {
            return Math.negateExact(1);
        } else {
            return Math.abs(2);
>>>>>>> right
        }
    }
}
