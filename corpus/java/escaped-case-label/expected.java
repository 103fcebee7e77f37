class Cart {
    int f(String s) {
        switch (s) {
<<<<<<< left -- pleach: `case"é"` would be there twice
            case "é": return 5;
=======
>>>>>>> right
            case "a": return 1;
            case "b": return 2;
<<<<<<< left -- pleach: `case"é"` would be there twice
=======
            case "\u00e9": return 6;
>>>>>>> right
        }
        return 0;
    }
}
