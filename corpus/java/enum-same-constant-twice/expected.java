enum Cup {
    ESPRESSO(60),
<<<<<<< left
    TRAVEL(180),
=======
>>>>>>> right
    SMALL(200),
    MEDIUM(300),
    LARGE(400),
<<<<<<< left
=======
    TRAVEL(450),
>>>>>>> right
    JUG(1000);

    final int millilitres;

    Cup(int millilitres) {
        this.millilitres = millilitres;
    }
}
