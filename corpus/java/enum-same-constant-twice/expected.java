enum Cup {
    ESPRESSO(60),
<<<<<<< left -- pleach: left put `Cup.TRAVEL` here, and right moved, removed or added it elsewhere
    TRAVEL(180),
=======
>>>>>>> right
    SMALL(200),
    MEDIUM(300),
    LARGE(400),
<<<<<<< left -- pleach: right put `Cup.TRAVEL` here, and left moved, removed or added it elsewhere
=======
    TRAVEL(450),
>>>>>>> right
    JUG(1000);

    final int millilitres;

    Cup(int millilitres) {
        this.millilitres = millilitres;
    }
}
