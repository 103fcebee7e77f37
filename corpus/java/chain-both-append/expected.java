class Shop {
    String f(String s) {
<<<<<<< left
        return s.substring(1).trim();
=======
        return s.substring(1).repeat(2);
>>>>>>> right
    }
}
