class Cart {
    int f(String s) {
        switch (s) {
<<<<<<< left
            case "é": return 5;
=======
>>>>>>> right
            case "a": return 1;
            case "b": return 2;
<<<<<<< left
=======
            case "\u00e9": return 6;
>>>>>>> right
        }
        return 0;
    }
}
