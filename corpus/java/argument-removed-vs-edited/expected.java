class Shop {
    String f() {
<<<<<<< left
        return String.format("%s", 1, 3);
=======
        return String.format("%s", 1, Math.abs(5), 3);
>>>>>>> right
    }
}
