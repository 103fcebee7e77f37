enum Fault {
    BELT(101),
<<<<<<< left
    FROST(104),
=======
>>>>>>> right
    JAM(102),
<<<<<<< left
=======
    RUST(104),
>>>>>>> right
    SMOKE(103);

    final int code;

    Fault(int code) {
        this.code = code;
    }
}
