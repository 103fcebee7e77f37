class Shop {
    int f(boolean on) {
<<<<<<< left
        return !on ? 1 : 2;
=======
        return on ? 1 : 3;
>>>>>>> right
    }
}
