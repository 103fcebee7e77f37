class Passwords {
    String masked(String password) {
        return "*".repeat(password.length());
    }

    boolean isPresent(String password) {
        return password != null;
    }
<<<<<<< left
=======

    boolean isLongEnough(String password) {
        return password.length() >= 12;
    }
>>>>>>> right
}
