enum Fault {
    BELT(101),
<<<<<<< left -- pleach: `104` would stand twice where all values were distinct
    FROST(104),
=======
>>>>>>> right
    JAM(102),
<<<<<<< left -- pleach: `104` would stand twice where all values were distinct
=======
    RUST(104),
>>>>>>> right
    SMOKE(103);

    final int code;

    Fault(int code) {
        this.code = code;
    }
}
