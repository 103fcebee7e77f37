class Keys {
    String action(char key) {
        return switch (key) {
<<<<<<< left -- pleach: `case'p'` would be there twice
            case 'p' -> "print";
=======
>>>>>>> right
            case 'n' -> "new";
            case 'o' -> "open";
            case 's' -> "save";
            case 'q' -> "quit";
<<<<<<< left -- pleach: `case'p'` would be there twice
=======
            case 'p' -> "paste";
>>>>>>> right
            default -> "none";
        };
    }
}
