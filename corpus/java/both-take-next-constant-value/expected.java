final class Wire {
    static final int MSG_HELLO = 1;
    static final int MSG_DATA = 2;
<<<<<<< left -- pleach: `3` would stand twice where all values were distinct
    static final int MSG_PING = 3;
=======
    static final int MSG_CLOSE = 3;
>>>>>>> right

    private Wire() {}
}
