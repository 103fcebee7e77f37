enum Opcode {
    HELLO(1),
    DATA(2),
    CLOSE(3),
<<<<<<< left
    PING(4);
=======
    RESET(4);
>>>>>>> right

    final int code;

    Opcode(int code) {
        this.code = code;
    }

    static Opcode of(int code) {
        for (Opcode opcode : values()) {
            if (opcode.code == code) {
                return opcode;
            }
        }
        throw new IllegalArgumentException("Unknown code " + code);
    }
}
