class Keys {
    String action(char key) {
        return switch (key) {
<<<<<<< left
            case 'p' -> "print";
=======
>>>>>>> right
            case 'n' -> "new";
            case 'o' -> "open";
            case 's' -> "save";
            case 'q' -> "quit";
<<<<<<< left
=======
            case 'p' -> "paste";
>>>>>>> right
            default -> "none";
        };
    }
}
