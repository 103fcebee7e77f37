class Op {
    static final int PING = 3;
    static final int HELLO = 1;
    static final int DATA = 2;
    static final int CLOSE = 4;
}
