class Shop {
    String f(String s) {
<<<<<<< left
        return String.valueOf(s.contains("a"));
=======
        return String.valueOf(s.indexOf("a", 1));
>>>>>>> right
    }
}
